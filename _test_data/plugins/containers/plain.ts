import type { Bag } from "./models.js";

export function mapPlainly<A, B>(bag: Bag<A>, convert: (item: A) => B): Bag<B> {
  return { items: bag.items.map((item) => convert(item)) };
}
