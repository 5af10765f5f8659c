import { requireArray } from "./array.js";
import { addFailure, type ConversionError, errorAt } from "./error.js";
import { addEntry, addItem, segmentOf } from "./keyed.js";

// Items are awaited one by one, so failures come in their order, and without `collects` nothing runs after the first.

type Async<A, B> = (value: A) => B | PromiseLike<B>;

/** Converts one value; a failure is reported at the two places. */
export async function fieldAsync<A, B>(
  convert: Async<A, B>,
  value: A,
  fromPlace: string = "",
  toPlace: string = fromPlace,
): Promise<B> {
  try {
    return await convert(value);
  } catch (error) {
    throw errorAt(error, fromPlace, toPlace);
  }
}

/** Converts each item; a failure is reported at its index. */
export async function mapArrayAsync<A, B>(
  convert: Async<A, B>,
  items: readonly A[],
  fromPlace: string = "",
  toPlace: string = fromPlace,
  collects: boolean = false,
): Promise<B[]> {
  requireArray(items, fromPlace, toPlace);
  return mapRestAsync(convert, items, 0, 0, fromPlace, toPlace, collects);
}

/** Converts the rest of a tuple: its items from `start` on, without the last `after`. */
export async function mapRestAsync<A, B>(
  convert: Async<A, B>,
  items: readonly unknown[],
  start: number,
  after: number,
  fromPlace: string = "",
  toPlace: string = fromPlace,
  collects: boolean = false,
): Promise<B[]> {
  const result: B[] = [];
  let failed: ConversionError | undefined;
  for (let index: number = start; index < items.length - after; index++) {
    try {
      result.push(await convert(items[index] as A));
    } catch (error) {
      failed = addFailure(failed, errorAt(error, fromPlace, toPlace, index), collects);
    }
  }
  if (failed !== undefined) throw failed;
  return result;
}

/** Converts into a Set. Equal items merge; different ones that become equal throw. */
export async function mapSetAsync<A, B>(
  convert: Async<A, B>,
  items: Iterable<A>,
  fromPlace: string = "",
  toPlace: string = fromPlace,
  collects: boolean = false,
): Promise<Set<B>> {
  const sources: Map<B, A> = new Map();
  let index: number = 0;
  let failed: ConversionError | undefined;
  try {
    for (const item of items) {
      try {
        addItem(sources, await convert(item), item);
      } catch (error) {
        failed = addFailure(failed, errorAt(error, "", "", index), collects);
      }
      index++;
    }
    if (failed !== undefined) throw failed;
  } catch (error) {
    throw errorAt(error, fromPlace, toPlace);
  }
  return new Set(sources.keys());
}

/** Converts keys and values into a Map. */
export async function mapToMapAsync<K, V, L, W>(
  convertKey: Async<K, L>,
  convert: Async<V, W>,
  entries: Iterable<readonly [K, V]>,
  fromPlace: string = "",
  toPlace: string = fromPlace,
  collects: boolean = false,
): Promise<Map<L, W>> {
  const result: Map<L, W> = new Map();
  let index: number = 0;
  let failed: ConversionError | undefined;
  for (const [key, value] of entries) {
    try {
      addEntry(result, await convertKey(key), await convert(value));
    } catch (error) {
      failed = addFailure(failed, errorAt(error, fromPlace, toPlace, segmentOf(key, index)), collects);
    }
    index++;
  }
  if (failed !== undefined) throw failed;
  return result;
}
