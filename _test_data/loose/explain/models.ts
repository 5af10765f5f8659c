import type { Mapper } from "datamapper";

export interface Row {
  id: number;
  name: string;
  secret: string;
  rule: { name: string; rank: number };
}

export interface View {
  id: string;
  name: string;
  secret?: string;
  rule: { name: string };
}

export const kept = {
  name: "toView",
  onNull: "keep",
  onlyFields: ["id", "name"],
  fields: { rule: ",as-is" },
} satisfies Mapper<Row, View>;

export const trusted = { name: "readRow", trust: true, keys: "CONSTANT_CASE" } satisfies Mapper<unknown, Row>;
