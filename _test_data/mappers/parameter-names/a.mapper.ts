import type { Mapper } from "datamapper";

export interface Owner {
  id: number;
}

export interface Size {
  width: number;
}

export interface Box {
  id: string;
  width: string;
}

export interface Crate<$Item> {
  items: $Item[];
}

export const dollars = { name: "dollars" } satisfies Mapper<($owner: Owner, size$: Size) => Box>;
export const letters = { name: "letters", fields: { width: (_owner, size) => `${size.width}cm` } } satisfies Mapper<
  ($$: Owner, größe: Size) => Box
>;
export const crates = { name: "crates" } satisfies Mapper<<$A, B$>($: Crate<$A>, $each: (item: $A) => B$) => Crate<B$>>;
