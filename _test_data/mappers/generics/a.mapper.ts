import type { Mapper } from "datamapper";
import type * as m from "./models.js";
import type { Account, AccountWire, Attributes } from "./models.js";

export const tree = { name: "mapTree", withSlice: true, mapper: "Trees" } satisfies Mapper<
  <A, B>(convert: (value: A) => B, tree: m.TreeWire<A>) => m.Tree<B>
>;

export const account = {
  name: "toAccount",
  fields: { all: <T extends object>(wire: AccountWire<T>) => [wire.custom, ...wire.links.map(({ to }) => to)] },
} satisfies Mapper<<T extends object = Attributes>(wire: AccountWire<T>) => Account<T>>;

export const session = { name: "toSession" } satisfies Mapper<
  <U extends object>(wire: m.SessionWire<U>) => m.Session<U>
>;

export const shelf = {} satisfies Mapper<m.Shelf, m.ShelfDto>;

export const box = { inverse: true, errors: "result" } satisfies Mapper<<T>(box: m.BoxWire<T>) => m.Box<T>>;
