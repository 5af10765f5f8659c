import type { Mapper } from "datamapper";

export interface A {
  n: number;
}
export interface B {
  n: string;
}

let changing = "one";
changing += "!";

export const computed = { name: String(Math.random()) } satisfies Mapper<A, B>;
export const variable = { name: changing } satisfies Mapper<A, B>;
export const spread = { ...JSON.parse("{}") } satisfies Mapper<A, B>;
export const constant = { fields: { n: 5 } } satisfies Mapper<A, B>;
export const misspelled = { withSlices: true, inverse: { nmae: "back" }, from: { source: "." } } satisfies Mapper<A, B>;
export const annotated: Mapper<A, B> = {};

const local = {} satisfies Mapper<A, B>;
export const names = Object.keys(local);
