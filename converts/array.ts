import { describeValue } from "./describe.js";
import { addFailure, type ConversionError, errorAt } from "./error.js";

/** Converts each item; a failure is reported at its index. With `collects`, the other items are still tried. */
export function mapArray<A, B>(
  convert: (item: A) => B,
  items: readonly A[],
  fromPlace: string = "",
  toPlace: string = fromPlace,
  collects: boolean = false,
): B[] {
  requireArray(items, fromPlace, toPlace);
  // oxlint-disable-next-line unicorn/no-new-array -- allocated once, at its final length
  const result: B[] = new Array<B>(items.length);
  let index: number = 0;
  try {
    for (; index < items.length; index++) result[index] = convert(items[index] as A);
  } catch (error) {
    let failed: ConversionError = addFailure(undefined, errorAt(error, fromPlace, toPlace, index), collects);
    while (++index < items.length) {
      try {
        convert(items[index] as A);
      } catch (later) {
        failed = addFailure(failed, errorAt(later, fromPlace, toPlace, index));
      }
    }
    throw failed;
  }
  return result;
}

/** Data often disagrees with its declared type, and a string or an object would pass for a list. */
export function requireArray(items: unknown, fromPlace: string, toPlace: string): void {
  if (!Array.isArray(items))
    throw errorAt(new TypeError(`${describeValue(items)} is not an array`), fromPlace, toPlace);
}

/** Checks that a list has the length of a tuple. */
export function checkLength<T>(items: readonly T[], min: number, max: number): readonly T[] {
  if (items.length >= min && items.length <= max) return items;
  const wanted: string = min === max ? `${min}` : max === Infinity ? `at least ${min}` : `${min} to ${max}`;
  throw new RangeError(`the length must be ${wanted}, but it is ${items.length}`);
}

/** An item of a list whose length is known; a negative index counts from the end. */
export function itemAt<T>(items: readonly unknown[], index: number): T {
  return items[index < 0 ? items.length + index : index] as T;
}

/** Converts the rest of a tuple: its items from `start` on, without the last `after`. */
export function mapRest<A, B>(
  convert: (item: A) => B,
  items: readonly unknown[],
  start: number,
  after: number,
  fromPlace: string = "",
  toPlace: string = fromPlace,
  collects: boolean = false,
): B[] {
  const result: B[] = [];
  let failed: ConversionError | undefined;
  for (let index: number = start; index < items.length - after; index++) {
    try {
      result.push(convert(items[index] as A));
    } catch (error) {
      failed = addFailure(failed, errorAt(error, fromPlace, toPlace, index), collects);
    }
  }
  if (failed !== undefined) throw failed;
  return result;
}

/** Drops the optional items that are absent at the end of a new tuple. */
export function trimTuple<T extends readonly unknown[]>(min: number, items: readonly unknown[]): T {
  let length: number = items.length;
  while (length > min && items[length - 1] === undefined) length--;
  return items.slice(0, length) as readonly unknown[] as T;
}

/** Drops the items that are `null` or `undefined`. */
export function presentItems<T>(items: readonly T[]): NonNullable<T>[] {
  return items.filter((item: T): item is NonNullable<T> => item !== null && item !== undefined);
}
