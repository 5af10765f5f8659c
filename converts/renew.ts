import { setOwn } from "./property.js";
import { accessedBy } from "./setter.js";
import type { Change } from "./update.js";

/**
 * Follows the merge into `old`. If that would change one of the `fixed` fields, its writes are taken back, and `make`
 * builds a new instance from what the old one would have held.
 */
export function renew<T extends object>(
  changes: Change[],
  old: T,
  fixed: readonly string[],
  make: (values: T) => T,
): T {
  const values: T | undefined = withdraw(changes, old, fixed);
  return values === undefined ? old : successorOf(old, make(values));
}

/** As {@link renew}, for a factory that returns a promise. */
export async function renewAsync<T extends object>(
  changes: Change[],
  old: T,
  fixed: readonly string[],
  make: (values: T) => PromiseLike<T>,
): Promise<T> {
  const values: T | undefined = withdraw(changes, old, fixed);
  return values === undefined ? old : successorOf(old, await make(values));
}

/** Returns the writes of one merge that change this object. */
type Writes = (owner: unknown) => readonly Change[];

/** Returns a view of `old` with its changes, and takes those off the list. Undefined if it can take them in place. */
function withdraw<T extends object>(changes: Change[], old: T, fixed: readonly string[]): T | undefined {
  const { writes, start } = lastMerge(changes, old);
  const taken: Set<Change> = new Set();
  const values: Map<PropertyKey, unknown> = new Map();
  let differs: boolean = false;
  for (const change of writes(old)) {
    const getter: PropertyKey | undefined = accessedBy(change.target)?.getter;
    const value: unknown = detached(change.value, writes, taken);
    differs ||= fixed.includes(String(getter ?? change.key)) && alters(change, value);
    values.set(getter ?? change.key, getter === undefined ? value : (): unknown => value);
    taken.add(change);
  }
  if (!differs) return undefined;
  for (const change of changes.splice(start)) if (!taken.has(change)) changes.push(change);
  // Getters and methods run on the instance itself, as only that has the private state.
  const get = (_view: T, key: PropertyKey): unknown => {
    if (values.has(key)) return values.get(key);
    const value: unknown = Reflect.get(old, key);
    return typeof value === "function" && !Object.getOwnPropertyDescriptor(old, key) ? value.bind(old) : value;
  };
  return new Proxy({} as T, { get });
}

/** A merged object is noted after its own fields, so the writes below `old` are found from the end of the list. */
function lastMerge(changes: readonly Change[], old: object): { writes: Writes; start: number } {
  const writes: Map<unknown, Change[]> = new Map([[old, []]]);
  let start: number = changes.length;
  for (; start > 0; start--) {
    const change: Change = changes[start - 1] as Change;
    const own: Change[] | undefined = writes.get(accessedBy(change.target)?.owner ?? change.target);
    if (own === undefined) break;
    own.unshift(change);
    for (const part of Array.isArray(change.value) ? change.value : [change.value])
      if (typeof part === "object" && !writes.has(part)) writes.set(part, []);
  }
  return { writes: (owner: unknown): Change[] => writes.get(owner) ?? [], start };
}

/** The old instance still holds its plain objects, so the new one gets changed copies of them. */
function detached(value: unknown, writes: Writes, taken: Set<Change>): unknown {
  const isMerged = (part: unknown): boolean => writes(part).length > 0;
  if (Array.isArray(value)) return value.some(isMerged) ? value.map((item) => detached(item, writes, taken)) : value;
  if (!isMerged(value) || !isPlain(value as object)) return value;
  const copy: object = Object.setPrototypeOf({ ...(value as object) }, Object.getPrototypeOf(value));
  let differs: boolean = false;
  // An object that holds itself is copied only once.
  const below: Writes = (owner: unknown): readonly Change[] => (owner === value ? [] : writes(owner));
  for (const change of writes(value)) {
    taken.add(change);
    const part: unknown = detached(change.value, below, taken);
    differs ||= alters(change, part);
    setOwn(copy, change.key, part);
  }
  return differs ? copy : value;
}

function alters({ target, key }: Change, value: unknown): boolean {
  return !Object.is(Reflect.get(target, key), value);
}

function isPlain(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function successorOf<T extends object>(old: T, made: T): T {
  const [before, after]: [object | null, object] = [Object.getPrototypeOf(old), Object.getPrototypeOf(made)];
  if (before === null || !Object.prototype.isPrototypeOf.call(after, before)) return made;
  throw new TypeError(
    `a readonly field changes, and a new ${after.constructor.name} would lose what its subclass ${before.constructor.name} adds`,
  );
}
