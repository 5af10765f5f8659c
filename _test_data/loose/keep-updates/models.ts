import type { Mapper } from "datamapper";

export interface Line {
  id: number;
  count: number;
}

export interface Order {
  note: string;
  due: Date;
  address: { city: string; zip: number };
  lines: Line[];
  total: number;
}

export interface OrderPatch {
  note?: string | null;
  due?: string;
  address?: { city?: string; zip?: string };
  lines?: { id: number; count?: string }[];
  total?: number;
}

export const patches = {
  name: "patch",
  update: true,
  onNull: "keep",
  onlyFields: ["note", "due", "address"],
  fields: { lines: "lines merge-by=id" },
} satisfies Mapper<OrderPatch, Order>;

export const rows = {
  name: "refresh",
  update: true,
  trust: true,
  keys: "CONSTANT_CASE",
  fields: { lines: "LINES merge-by=id" },
} satisfies Mapper<unknown, Order>;
