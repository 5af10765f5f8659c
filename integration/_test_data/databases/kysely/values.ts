import { same } from "#check";
import { DummyDriver, Kysely, PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler } from "kysely";
import {
  convertPartialPersonToPersonUpdate,
  convertPersonRowToPerson,
  convertPersonToNewPerson,
  toName,
} from "./person.gen.js";
import type { PersonRow, PersonTable } from "./schema.js";

const joined = new Date("2025-03-14T09:30:00.000Z");
const row: PersonRow = { id: 1, full_name: "A", secret: "hash", created_at: joined, address: { city: "Oslo" } };
const person = convertPersonRowToPerson(row);
same(person, { id: "1", name: "A", joined, address: { city: "Oslo" } });
same(toName(row), { name: "A" });
same(convertPersonToNewPerson({ ...person, secret: "x" }), {
  id: 1,
  full_name: "A",
  created_at: joined.toISOString(),
  address: '{"city":"Oslo"}',
});

const db = new Kysely<{ person: PersonTable }>({
  dialect: {
    createAdapter: () => new PostgresAdapter(),
    createDriver: () => new DummyDriver(),
    createIntrospector: (kysely) => new PostgresIntrospector(kysely),
    createQueryCompiler: () => new PostgresQueryCompiler(),
  },
});
// created_at cannot be updated, so it is no field of the target.
const { sql, parameters } = db
  .updateTable("person")
  .set(convertPartialPersonToPersonUpdate({ name: "B", joined }))
  .compile();
same([sql, parameters], ['update "person" set "full_name" = $1', ["B"]]);
