/** Computes the value when it is first asked for. */
export function lazy<T>(compute: () => T): () => T {
  let box: { value: T } | undefined;
  return (): T => (box ??= { value: compute() }).value;
}

/** The map's value for the key, made and stored if there is none. */
export function cached<K, V>(map: Map<K, V>, key: K, make: () => V): V {
  const known: V | undefined = map.get(key);
  if (known !== undefined || map.has(key)) return known as V;
  const made: V = make();
  map.set(key, made);
  return made;
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups: Map<K, T[]> = new Map();
  for (const item of items) cached(groups, keyOf(item), (): T[] => []).push(item);
  return groups;
}

export function isDefined<T>(value: T | undefined): value is T {
  return value !== undefined;
}

/** Orders by code unit, which is the same in every locale. */
export function compareText(left: string, right: string): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

export function firstOf<T, R>(items: Iterable<T>, find: (item: T) => R | undefined): R | undefined {
  for (const item of items) {
    const found: R | undefined = find(item);
    if (found !== undefined) return found;
  }
  return undefined;
}
