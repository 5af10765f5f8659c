import { setOwn } from "./property.js";

/** The entries that an object has under its index signature, which are all but these keys. */
export function otherEntries<Value>(object: object, known: readonly string[]): Record<string, Value> {
  const entries: Record<string, Value> = {};
  for (const [key, value] of Object.entries(object)) if (!known.includes(key)) setOwn(entries, key, value);
  return entries;
}
