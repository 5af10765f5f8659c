import { mapArray } from "./array.js";
import { errorAt } from "./error.js";

/** Converts a value unless it is `null` or `undefined`, which stays as it is whatever the types say. */
export function keep<A, B>(
  convert: (value: A) => B,
  value: A | null | undefined,
  fromPlace: string = "",
  toPlace: string = fromPlace,
): B {
  if (value === null || value === undefined) return value as never;
  try {
    return convert(value);
  } catch (error) {
    throw errorAt(error, fromPlace, toPlace);
  }
}

/** As {@link keep}, for a list and for each of its items. */
export function keepEach<A, B>(
  convert: (item: A) => B,
  items: readonly (A | null | undefined)[] | null | undefined,
  fromPlace: string = "",
  toPlace: string = fromPlace,
  collects: boolean = false,
): B[] {
  if (items === null || items === undefined) return items as never;
  const each = (item: A | null | undefined): B =>
    item === null || item === undefined ? (item as never) : convert(item);
  return mapArray(each, items, fromPlace, toPlace, collects);
}
