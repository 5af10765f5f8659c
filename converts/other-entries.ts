import type { EntryOf } from "./keyed.js";
import { setOwn } from "./property.js";

/** The entries that an object has under its index signature, which are all but these keys. */
export function otherEntries<R extends object>(object: R, known: readonly string[]): Record<string, EntryOf<R>> {
  const entries: Record<string, EntryOf<R>> = {};
  for (const [key, value] of Object.entries(object)) if (!known.includes(key)) setOwn(entries, key, value);
  return entries;
}
