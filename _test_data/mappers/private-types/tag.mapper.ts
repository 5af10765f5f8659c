import type { Mapper } from "datamapper";
import type { Shelf } from "./models.js";

const SAMPLE = { name: 1, tags: ["a"] };
type Sample = typeof SAMPLE;

interface Rows<T> {
  rows: T[];
}

export const sample = { fields: { rows: (from) => [SAMPLE, ...from.rows] } } satisfies Mapper<
  Rows<Sample>,
  { rows: Shelf[] }
>;
