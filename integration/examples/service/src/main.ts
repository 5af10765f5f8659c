import { PGlite } from "@electric-sql/pglite";
import { drizzle } from "drizzle-orm/pglite";
import { getCustomer, patchCustomer } from "./service.js";

// Postgres in this process and in memory. A real service would connect to one, and run its migrations.
const postgres: PGlite = new PGlite();
await postgres.exec(`
  create type plan as enum ('free', 'team_plus');
  create table customers (
    id serial primary key, full_name text not null, phone text, plan plan not null, discount numeric not null,
    preferences jsonb not null, password_hash text, joined_at timestamptz not null
  );
  insert into customers values
    (1, 'Corner Bakery', '555-0100', 'free', 0.15, '{"language":"en","newsletter":true}', 'x1f9', '2025-03-14 09:30Z');
`);
const db = drizzle(postgres);

function show(label: string, value: unknown): void {
  console.log(label, JSON.stringify(value));
}

show("GET", await getCustomer(db, 1));
show(
  "PATCH",
  await patchCustomer(db, 1, { phone: null, plan: "team-plus", preferences: { language: "fr" }, discount: 1 }),
);
await patchCustomer(db, 1, { name: "Other", plan: "gold" }).catch((error: unknown) => show("REFUSED", String(error)));
show("STORED", (await postgres.query("select * from customers")).rows[0]);
await postgres.close();
