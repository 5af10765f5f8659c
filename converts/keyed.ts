import { describeValue } from "./describe.js";
import { addFailure, type ConversionError, errorAt } from "./error.js";
import type { Segment } from "./place.js";
import { setOwn } from "./property.js";

/** ES2020 has no `Object.hasOwn`, which linters ask for where `Object.prototype` is spelled out. */
const OBJECT: object = Object.prototype;

/** The item type of a Set or another iterable. */
export type ItemOf<T> = T extends Iterable<infer Item> ? Item : never;
/** The key type of a Map. */
export type KeyOf<T> = T extends ReadonlyMap<infer Key, unknown> ? Key : never;
/** The value type of a Map. */
export type ValueOf<T> = T extends ReadonlyMap<unknown, infer Value> ? Value : never;
/** The value type of a record. */
export type EntryOf<T> = Exclude<T[keyof T], undefined>;

/** Converts into a Set. Equal items merge; different ones that become equal throw. */
export function mapSet<A, B>(
  convert: (item: A) => B,
  items: Iterable<A>,
  fromPlace: string = "",
  toPlace: string = fromPlace,
  collects: boolean = false,
): Set<B> {
  const sources: Map<B, A> = new Map();
  let index: number = 0;
  let failed: ConversionError | undefined;
  try {
    for (const item of items) {
      try {
        addItem(sources, convert(item), item);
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
export function mapToMap<K, V, L, W>(
  convertKey: (key: K) => L,
  convert: (value: V) => W,
  entries: Iterable<readonly [K, V]>,
  fromPlace: string = "",
  toPlace: string = fromPlace,
  collects: boolean = false,
): Map<L, W> {
  const result: Map<L, W> = new Map();
  let index: number = 0;
  let failed: ConversionError | undefined;
  for (const [key, value] of entries) {
    try {
      addEntry(result, convertKey(key), convert(value));
    } catch (error) {
      failed = addFailure(failed, errorAt(error, fromPlace, toPlace, segmentOf(key, index)), collects);
    }
    index++;
  }
  if (failed !== undefined) throw failed;
  return result;
}

/** Converts the values of a record and keeps its keys. An `undefined` value is no entry. */
export function mapRecord<R extends object, W>(
  convert: (value: EntryOf<R>) => W,
  record: R,
  fromPlace: string = "",
  toPlace: string = fromPlace,
  collects: boolean = false,
): Record<string, W> {
  const result: Record<string, W> = {};
  let failed: ConversionError | undefined;
  for (const key of Object.keys(record)) {
    const value: unknown = record[key as keyof R];
    try {
      if (value !== undefined) setOwn(result, key, convert(value as EntryOf<R>));
    } catch (error) {
      failed = addFailure(failed, errorAt(error, fromPlace, toPlace, key), collects);
    }
  }
  if (failed !== undefined) throw failed;
  return result;
}

/** The entries of a record. An `undefined` value is no entry. */
export function entriesOf<R extends object>(record: R): [string, EntryOf<R>][] {
  return Object.entries(record).filter((entry: [string, unknown]): boolean => entry[1] !== undefined);
}

/** The record of a Map's entries. */
export function recordOf<W>(entries: ReadonlyMap<string | number, W>): Record<string, W> {
  const result: Record<string, W> = {};
  for (const [key, value] of entries) {
    if (OBJECT.hasOwnProperty.call(result, key)) throw collision("keys", key);
    setOwn(result, key, value);
  }
  return result;
}

/** Checks that a record has each of the keys. */
export function checkKeys<K extends string | number, W>(record: Record<string, W>, keys: readonly K[]): Record<K, W> {
  for (const key of keys) {
    if (!OBJECT.hasOwnProperty.call(record, key)) throw new TypeError(`the key ${describeValue(key)} is missing`);
  }
  return record as Record<K, W>;
}

export function addItem<A, B>(sources: Map<B, A>, item: B, source: A): void {
  if (!sources.has(item)) sources.set(item, source);
  else if (sources.get(item) !== source && !Object.is(sources.get(item), source)) throw collision("items", item);
}

export function addEntry<L, W>(entries: Map<L, W>, key: L, value: W): void {
  if (entries.has(key)) throw collision("keys", key);
  entries.set(key, value);
}

/** A key that is an object has no name, so its position stands for it. */
export function segmentOf(key: unknown, position: number): Segment {
  if (typeof key === "string" || typeof key === "number") return key;
  return typeof key === "object" && key !== null ? position : String(key);
}

function collision(what: string, value: unknown): RangeError {
  return new RangeError(`two ${what} both become ${describeValue(value)}`);
}
