import type { Mapper } from "datamapper";

export interface Rule {
  name: string;
}

export interface Key {
  name: string;
  /** @map - */
  secret?: string;
}

export interface Team {
  name: string;
  token?: string;
}

export class Keyring extends Map<string, Key> {}

export interface Wire {
  attributes: { name: string; size: number };
}

type Holding<Value> = { value: Value };

export const hiddenInSource = { name: "a", fields: { value: ",as-is" } } satisfies Mapper<
  Holding<Key[]>,
  Holding<Rule[]>
>;

export const hiddenInResult = {
  name: "b",
  fields: { value: { value: (from) => from.value, tag: ",as-is" } },
} satisfies Mapper<Holding<Key>, Holding<Rule>>;

export const teams = { name: "c", onlyFields: ["name"] } satisfies Mapper<unknown, Team>;

export const hiddenByReader = { name: "d", fields: { value: ",as-is" } } satisfies Mapper<
  Holding<unknown>,
  Holding<Team>
>;

export const hiddenOutOfReach = { name: "e", trust: true } satisfies Mapper<unknown, Holding<Keyring>>;

export const notAssignable = { name: "f", fields: { value: ",as-is" } } satisfies Mapper<
  Holding<unknown[]>,
  Holding<Rule>
>;

export const alsoConverted = { name: "g", fields: { value: ",as-is format=json" } } satisfies Mapper<
  Holding<string>,
  Holding<Rule>
>;

export const misspelled = { name: "h", onlyFields: ["name", "tokne" as never] } satisfies Mapper<Key, Team>;

export const leftOut = { name: "i", onlyFields: ["token"] } satisfies Mapper<Team, Team>;

export const nothingToLimit = { name: "j", onlyFields: [] } satisfies Mapper<Team, unknown>;

export const checked = { name: "k", trust: true, onNull: "zero", unmappedSource: "error" } satisfies Mapper<
  unknown,
  Rule
>;

export const sharedKey = { name: "l", keys: "snake_case" } satisfies Mapper<{ userId: 1; user_id: 2 }, unknown>;

export const unflattened = { name: "m" } satisfies Mapper<Wire, Wire["attributes"]>;

export const hiddenInInstance = { name: "n", trust: true } satisfies Mapper<unknown, Holding<Promise<Key>>>;

export class Label {
  constructor(readonly text: string) {}
}

export const notWrapped = { name: "o", fields: { value: ",as-is" } } satisfies Mapper<Holding<string>, Holding<Label>>;
