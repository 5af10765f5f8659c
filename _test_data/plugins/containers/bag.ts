import { mapArray } from "datamapper/converts";
import type { Bag } from "./models.js";

export function mapBag<A, B>(bag: Bag<A>, convert: (item: A) => B): Bag<B> {
  return { items: mapArray(convert, bag.items, ".items", ".items", true) };
}
