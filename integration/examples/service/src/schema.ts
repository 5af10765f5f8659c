// The database's view. Tags sit on the columns, and reach every row type that Drizzle infers.
import { jsonb, numeric, pgEnum, pgTable, serial, text, timestamp } from "drizzle-orm/pg-core";

export const plan = pgEnum("plan", ["free", "team_plus"]);

export const customers = pgTable("customers", {
  id: serial().primaryKey(),
  /** @map name */
  fullName: text("full_name").notNull(),
  phone: text(),
  plan: plan().notNull(),
  // Drizzle hands over a numeric column as text.
  discount: numeric().notNull(),
  preferences: jsonb().$type<{ language: string; newsletter: boolean }>().notNull(),
  /** @map - */
  passwordHash: text("password_hash"),
  joinedAt: timestamp("joined_at", { withTimezone: true }).notNull(),
});

export type CustomerRow = typeof customers.$inferSelect;

/** What an UPDATE may set. */
export type CustomerChanges = Omit<CustomerRow, "id" | "joinedAt" | "passwordHash">;
