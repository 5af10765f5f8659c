/** All that a holder of the value can get at: by keys, collections, getters and `getX()` methods. */
export function textsIn(value: unknown, found = new Set<unknown>()): Set<unknown> {
  if (found.has(value)) return found;
  found.add(value);
  if (typeof value !== "object" || value === null) return found;
  if (value instanceof Map || value instanceof Set) return textsIn([...value], found);
  for (let owner = value; owner !== null && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const key of Reflect.ownKeys(owner)) {
      const part = Reflect.get(owner, key, value);
      textsIn(typeof part === "function" && /^get[A-Z]/.test(String(key)) ? part.call(value) : part, found);
    }
  }
  return found;
}
