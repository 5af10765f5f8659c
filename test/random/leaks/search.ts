/** Enough for any finite iterator of a case. */
const MOST_STEPS = 8;

const isNative = (value: unknown) => Function.prototype.toString.call(value).includes("[native code]");

/**
 * Every text that the holder of a value can get at. It reads all keys and getters, calls every function with a listener,
 * waits for promises and runs iterators to their end. `peeks` read the `#private` fields.
 */
export async function reachableTexts(root: unknown, peeks: ((value: object) => unknown)[] = []): Promise<Set<string>> {
  const found = new Set<unknown>([root]);
  const hear = (...values: unknown[]) => values.forEach((value) => found.add(value));
  const listener = Object.assign(hear, { next: hear });
  const attempt = (read: () => unknown) => {
    try {
      hear(read());
    } catch (error) {
      hear(error);
    }
  };
  const methods = new Set<unknown>([listener]);

  // A Set's iterator also visits what is added on the way.
  for (const value of found as Set<any>) {
    if (Object(value) !== value || value === listener) continue;
    if (typeof value === "function" && !methods.has(value)) attempt(() => value(listener));
    if (value instanceof Promise) await value.then(hear, hear);
    if (value instanceof WeakRef) hear(value.deref());
    if (value instanceof Map || value instanceof Set) hear(...value.entries());
    for (const peek of peeks) hear(peek(value));
    if (typeof value.next === "function") await drain(value, hear).catch(hear);

    for (let owner = value; owner !== null; owner = Object.getPrototypeOf(owner)) {
      if (owner === Object.prototype || owner === Function.prototype || owner === Array.prototype) break;
      for (const key of Reflect.ownKeys(owner)) {
        if (key === "constructor" || key === "prototype") continue;
        attempt(() => {
          const part = Reflect.get(owner, key, value);
          if (typeof part !== "function") return part;
          if (owner !== value && isNative(part)) return undefined;
          methods.add(part);
          hear(part);
          return part.call(value, listener);
        });
      }
    }
  }
  return new Set([...found].filter((value) => typeof value === "string"));
}

async function drain(iterator: AsyncIterator<unknown>, hear: (value: unknown) => void): Promise<void> {
  for (let step = 0; step < MOST_STEPS; step++) {
    const result = await iterator.next();
    hear(result);
    if (result?.done) return;
  }
}
