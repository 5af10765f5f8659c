import { errorAt } from "./error.js";
import { segmentOf } from "./keyed.js";
import type { Segment } from "./place.js";
import { setOwn } from "./property.js";
import { failTooDeep, recall, remember, type Seen } from "./recursion.js";
import { isNotError } from "./scalar.js";

export type Collection = "array" | "set" | "map" | "record";

type Visit = (child: unknown, segment: Segment) => unknown;

/** Copies plain data, collections, dates and bytes; other class instances are shared. `seen` keeps cycles. */
export function deepCopy<T>(value: T, maxDepth: number, seen?: Seen): T {
  return deepCopyAs(value, [], maxDepth, seen);
}

/** Like `deepCopy`, given the collection that is declared at each level. What stands in for one is copied into one. */
export function deepCopyAs<T>(value: T, declared: readonly Collection[], maxDepth: number, seen?: Seen): T {
  return copyAt(value, declared, 1, maxDepth, seen) as T;
}

/** Checks that a value is JSON data, and copies it. */
export function readJson<T>(value: unknown, maxDepth: number): T {
  return jsonAt(value, 1, maxDepth) as T;
}

function copyAt(
  value: unknown,
  declared: readonly Collection[],
  depth: number,
  maxDepth: number,
  seen: Seen | undefined,
): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Date) return new Date(value.getTime());
  // A Buffer's own `slice` would share the memory.
  if (value instanceof Uint8Array) return Uint8Array.prototype.slice.call(value);
  const known: unknown = seen && recall(seen, deepCopy, value);
  if (known !== undefined) return known;
  const copy: object | undefined = emptyLike(value, declared[depth - 1]);
  if (copy === undefined) return value;
  if (depth > maxDepth) failTooDeep(maxDepth);
  if (seen !== undefined) remember(seen, deepCopy, value, copy);
  return fillFrom(value, copy, (child: unknown, segment: Segment): unknown => {
    try {
      return copyAt(child, declared, depth + 1, maxDepth, seen);
    } catch (error) {
      throw errorAt(error, "", "", segment);
    }
  });
}

function jsonAt(value: unknown, depth: number, maxDepth: number): unknown {
  if (value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)) return value;
  if (typeof value !== "object" || !(Array.isArray(value) || isPlain(value))) throw isNotError(value, "JSON data");
  if (depth > maxDepth) failTooDeep(maxDepth);
  const isList: boolean = Array.isArray(value);
  return fillFrom(value, isList ? [] : {}, (child: unknown, segment: Segment): unknown => {
    try {
      return child === undefined && !isList ? child : jsonAt(child, depth + 1, maxDepth);
    } catch (error) {
      throw errorAt(error, "", "", segment);
    }
  });
}

function emptyLike(value: object, declared: Collection | undefined): object | undefined {
  if (Array.isArray(value)) return [];
  if (value instanceof Set) return new Set();
  if (value instanceof Map) return new Map();
  if (Symbol.iterator in value) {
    // Where no type says what it is, an observable such as MobX's says so itself.
    const tag: unknown = (value as { readonly [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
    if (declared === "array") return [];
    if (declared === "set" || tag === "Set") return new Set();
    if (declared === "map" || tag === "Map") return new Map();
  }
  return isPlain(value) ? {} : undefined;
}

/** Holds for the objects of another realm too. */
function isPlain(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function fillFrom(source: object, copy: object, visit: Visit): object {
  if (Array.isArray(copy)) {
    for (const item of source as unknown[]) copy.push(visit(item, copy.length));
  } else if (copy instanceof Set) {
    for (const item of source as Set<unknown>) copy.add(visit(item, copy.size));
  } else if (copy instanceof Map) {
    for (const [key, item] of source as Map<unknown, unknown>) {
      const segment: Segment = segmentOf(key, copy.size);
      copy.set(visit(key, segment), visit(item, segment));
    }
  } else {
    for (const [key, item] of Object.entries(source)) setOwn(copy, key, visit(item, key));
  }
  return copy;
}
