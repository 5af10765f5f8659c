import { mapArray } from "./array.js";
import { mapArrayAsync } from "./async.js";
import { describeValue } from "./describe.js";

type Current<B> = readonly B[] | null | undefined;

/** Returns the patch's items, each merged into the current item that has its key, or else built anew. */
export function mergeList<A, B>(
  current: Current<B>,
  keyOfKnown: (known: B) => unknown,
  items: readonly A[],
  keyOfItem: (item: A) => unknown,
  merge: (item: A, known: B | undefined) => B,
  fromPlace: string = "",
  toPlace: string = fromPlace,
  collects: boolean = false,
): B[] {
  const find: Finder<B> = finderOf(current ?? [], mapArray(keyOfKnown, current ?? [], fromPlace, toPlace));
  return mapArray((item: A): B => merge(item, find(keyOfItem(item))), items, fromPlace, toPlace, collects);
}

/** As {@link mergeList}, for conversions that return promises. */
export async function mergeListAsync<A, B>(
  current: Current<B>,
  keyOfKnown: (known: B) => unknown,
  items: readonly A[],
  keyOfItem: (item: A) => unknown,
  merge: (item: A, known: B | undefined) => B | PromiseLike<B>,
  fromPlace: string = "",
  toPlace: string = fromPlace,
  collects: boolean = false,
): Promise<B[]> {
  const find: Finder<B> = finderOf(current ?? [], await mapArrayAsync(keyOfKnown, current ?? [], fromPlace, toPlace));
  return mapArrayAsync(
    async (item: A): Promise<B> => merge(item, find(await keyOfItem(item))),
    items,
    fromPlace,
    toPlace,
    collects,
  );
}

/** Returns the current item that has the key. Each key may be asked for once. */
type Finder<B> = (key: unknown) => B | undefined;

function finderOf<B>(current: readonly B[], keys: readonly unknown[]): Finder<B> {
  const positions: Map<unknown, number | "shared"> = new Map();
  for (const [at, key] of keys.entries()) positions.set(key, positions.has(key) ? "shared" : at);
  const asked: Set<unknown> = new Set();
  return (key: unknown): B | undefined => {
    if (key === undefined || key === null) return undefined;
    const at: number | "shared" | undefined = positions.get(key);
    if (asked.has(key)) throw new RangeError(`two items have the key ${describeValue(key)}`);
    if (at === "shared") throw new RangeError(`two items of the target have the key ${describeValue(key)}`);
    asked.add(key);
    return at === undefined ? undefined : current[at];
  };
}
