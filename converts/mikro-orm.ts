// The relations of MikroORM. It hands out an unloaded one as no items, or as an entity that has only its key.

interface Relation {
  /** With `fully`, a collection also needs each of its items to be loaded. */
  isInitialized(fully?: boolean): boolean;
}

/** Returns what a reference holds, and throws if that is not loaded. */
export function loadedValue<T>(reference: Relation & { unwrap(): T }): Exclude<T, undefined> {
  if (!reference.isInitialized()) throw new TypeError("the reference is not loaded");
  return reference.unwrap() as Exclude<T, undefined>;
}

/** Returns the items of a collection, and throws if they are not loaded. With `keysOnly`, their keys are enough. */
export function loadedItems<T>(collection: Relation & Iterable<T>, keysOnly: boolean = false): T[] {
  if (!collection.isInitialized()) throw new TypeError("the collection is not loaded");
  if (!keysOnly && !collection.isInitialized(true)) throw new TypeError("the collection's items are not loaded");
  return [...collection];
}

/** Returns a reference or a collection if it is loaded. With `keysOnly`, the keys of its items are enough. */
export function ifLoaded<T extends Relation>(relation: T | null | undefined, keysOnly: boolean = false): T | undefined {
  return relation?.isInitialized(!keysOnly) ? relation : undefined;
}
