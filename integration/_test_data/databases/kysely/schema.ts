import type { ColumnType, Generated, Insertable, JSONColumnType, Selectable, Updateable } from "kysely";

export interface PersonTable {
  id: Generated<number>;
  /** @map name */
  full_name: string;
  /** @map - */
  secret: string | null;
  /** @map joined */
  created_at: ColumnType<Date, string | undefined, never>;
  /** @map format=json */
  address: JSONColumnType<{ city: string }>;
}

export type PersonRow = Selectable<PersonTable>;
export type NewPerson = Insertable<PersonTable>;
export type PersonUpdate = Updateable<PersonTable>;
