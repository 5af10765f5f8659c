import type { Mapper } from "datamapper";

export interface Owner {
  userName: string;
  /** @map - */
  password?: string;
}

export interface Team {
  teamName: string;
  token?: string;
}

export interface Hook {
  id: number;
  createdAt: Date;
  options: { maxRetries: number };
  note?: string;
  events: string[];
  city: string;
  label: string;
  dueDay: Date;
  headers: { name: string };
  first: number;
  address: { zip: string };
  owners: Owner[];
  team: Team;
  secret?: string;
}

export const hooks = {
  name: "toHook",
  trust: true,
  keys: "snake_case",
  cf: ["./functions.ts"],
  fields: {
    events: "event_names default=[]",
    city: "home.city",
    label: "label func-from=upper",
    dueDay: "due_day format=date",
    headers: "headers format=json",
    first: (row): unknown => row.ids?.[0],
    "address.zip": "postal_code",
    secret: "-",
  },
} satisfies Mapper<any, Hook>;

export const teams = { name: "toTeam", trust: true, keys: "snake_case", onlyFields: ["teamName"] } satisfies Mapper<
  unknown,
  Team
>;

export class Token {
  constructor(readonly id: number) {}
}

export const tokens = { name: "toToken", trust: true, withSlice: true } satisfies Mapper<
  Record<string, unknown>,
  Token
>;

export interface Limits {
  port: number;
  host: string;
}

export const limits = { name: "toLimits", trust: true } satisfies Mapper<Record<string, string>, Limits>;

export interface EventRow {
  id: number;
  payload: unknown;
}

export interface EventView {
  id: string;
  payload: Limits;
}

export const events = { name: "toEvent", trust: true } satisfies Mapper<EventRow, EventView>;

export interface Page<Item> {
  items: Item[];
  total: number;
}

export const pages = { name: "toPage", trust: true } satisfies Mapper<
  <Item>(data: unknown, convert: (item: unknown) => Item) => Page<Item>
>;
