import { types } from "node:util";
import type { ResultPath } from "../protocol.js";
import { isPrivateKey } from "./instances.js";
import { ORIGINS } from "./world.js";

type Fields = Record<string | number | symbol, unknown>;

/** Only below this depth are cycles looked for, as most values end above it. */
const CYCLE_DEPTH: number = 6;
/** Differences are told apart by this many keys, so below it the first one is enough. */
export const PATH_KEYS: number = 2;

/** What the promises inside a result have come to. */
export const SETTLED: WeakMap<object, unknown> = new WeakMap();

/** The places at which two values differ. `pending` gains the promises that could not be compared yet. */
export function differencesOf(old: unknown, fresh: unknown, pending: Promise<unknown>[] = []): ResultPath[] {
  const walk: Walk = new Walk(pending);
  walk.compare(old, fresh);
  return walk.found;
}

class Walk {
  readonly found: ResultPath[] = [];
  readonly #path: (string | number)[] = [];
  readonly #pending: Promise<unknown>[];
  #depth: number = 0;
  #met: Map<object, Set<object>> | undefined;

  constructor(pending: Promise<unknown>[]) {
    this.#pending = pending;
  }

  compare(old: unknown, fresh: unknown): void {
    if (old === fresh) return;
    if (typeof old !== "object" || typeof fresh !== "object" || old === null || fresh === null) {
      if (!isSameLeaf(old, fresh)) this.#differ();
    } else if (!isSamePrototype(Object.getPrototypeOf(old), Object.getPrototypeOf(fresh))) this.#differ();
    else if (this.#depth < CYCLE_DEPTH || this.#isFirstMeeting(old, fresh)) {
      this.#depth++;
      this.#objects(old, fresh);
      this.#depth--;
    }
  }

  #differ(): void {
    this.found.push([...this.#path]);
  }

  #isFirstMeeting(old: object, fresh: object): boolean {
    const partners: Set<object> = (this.#met ??= new Map()).get(old) ?? new Set();
    if (partners.has(fresh)) return false;
    this.#met.set(old, partners.add(fresh));
    return true;
  }

  #at(key: string | number, old: unknown, fresh: unknown): void {
    if (old === fresh) return;
    this.#path.push(key);
    this.compare(old, fresh);
    this.#path.pop();
  }

  #objects(old: object, fresh: object): void {
    if (Object.getPrototypeOf(old) === Object.prototype) return this.#fields(old as Fields, fresh as Fields);
    if (Array.isArray(old)) return this.#items(old, fresh as unknown[]);
    if (types.isDate(old)) return this.compare(old.getTime(), (fresh as Date).getTime());
    if (types.isMap(old)) this.#entries(old, fresh as Map<unknown, unknown>);
    else if (types.isSet(old)) this.#items(lacking(old, fresh as Set<unknown>), lacking(fresh as Set<unknown>, old));
    else if (types.isPromise(old)) {
      if (SETTLED.has(old) && SETTLED.has(fresh)) this.compare(SETTLED.get(old), SETTLED.get(fresh));
      else this.#pending.push(old, fresh as Promise<unknown>);
      return;
    } else if (ArrayBuffer.isView(old) || types.isAnyArrayBuffer(old))
      return this.compare(hexOf(old), hexOf(fresh as ArrayBuffer));
    else if (types.isNativeError(old)) {
      for (const key of ["name", "message", "cause"] as const) this.#at(key, old[key], (fresh as Error)[key]);
    } else if (types.isBoxedPrimitive(old)) this.compare(old.valueOf(), fresh.valueOf());
    else if (old instanceof RegExp || old instanceof URL || old instanceof URLSearchParams)
      return this.compare(String(old), String(fresh));
    else if (Symbol.iterator in old && Object.keys(old).length === 0) {
      // A generator, or a collection of the platform, shows what it holds in no other way.
      this.#items([...(old as Iterable<unknown>)], [...(fresh as Iterable<unknown>)]);
    }
    this.#fields(old as Fields, fresh as Fields);
    for (const key of new Set([old, fresh].flatMap(Object.getOwnPropertyNames)))
      if (isPrivateKey(key)) this.#at(key.split(" ")[0] ?? key, (old as Fields)[key], (fresh as Fields)[key]);
  }

  #items(old: readonly unknown[], fresh: readonly unknown[]): void {
    const before: number = this.found.length;
    const shared: number = Math.min(old.length, fresh.length);
    for (let index: number = 0; index < shared && !this.#hasEnough(before); index++)
      this.#at(index, old[index], fresh[index]);
    if (old.length !== fresh.length) this.found.push([...this.#path, shared]);
  }

  #hasEnough(before: number): boolean {
    return this.found.length > before && this.#path.length >= PATH_KEYS;
  }

  #entries(old: ReadonlyMap<unknown, unknown>, fresh: ReadonlyMap<unknown, unknown>): void {
    if (old.size !== fresh.size) return this.#differ();
    const others: [unknown, unknown][] = [...fresh].filter(([key]) => !old.has(key));
    for (const [key, value] of old) {
      if (fresh.has(key)) this.#at(typeof key === "number" ? key : String(key), value, fresh.get(key));
      else this.compare([key, value], others.shift());
    }
  }

  #fields(old: Fields, fresh: Fields): void {
    const before: number = this.found.length;
    const keys: string[] = Object.keys(old);
    const freshKeys: string[] = Object.keys(fresh);
    let isAligned: boolean = keys.length === freshKeys.length;
    for (let index: number = 0; index < keys.length && !this.#hasEnough(before); index++) {
      const key: string = keys[index] as string;
      const isInPlace: boolean = freshKeys[index] === key;
      isAligned &&= isInPlace;
      this.#at(key, read(old, key), isInPlace || Object.hasOwn(fresh, key) ? read(fresh, key) : undefined);
    }
    if (!isAligned)
      for (const key of freshKeys) if (!Object.hasOwn(old, key)) this.#at(key, undefined, read(fresh, key));
  }
}

const THROWING_GETTER: symbol = Symbol("a getter that throws");

function read(owner: Fields, key: string): unknown {
  try {
    return owner[key];
  } catch {
    return THROWING_GETTER;
  }
}

function lacking(items: ReadonlySet<unknown>, other: ReadonlySet<unknown>): unknown[] {
  return [...items].filter((item) => !other.has(item));
}

function hexOf(bytes: ArrayBufferView | ArrayBufferLike): string {
  return (
    ArrayBuffer.isView(bytes) ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength) : Buffer.from(bytes)
  ).toString("hex");
}

function isSameLeaf(old: unknown, fresh: unknown): boolean {
  if (typeof old === "function" && typeof fresh === "function") return isSameFunction(old, fresh);
  // Each world has made its own symbols.
  if (typeof old === "symbol" && typeof fresh === "symbol") return old.description === fresh.description;
  return Object.is(old, fresh);
}

/** One that is not declared at the top of a file is known by its code. */
function isSameFunction(old: Function, fresh: Function): boolean {
  if (ORIGINS.has(old) || ORIGINS.has(fresh)) return ORIGINS.get(old) === ORIGINS.get(fresh);
  return old.name === fresh.name && String(old).replace(/\s+/g, " ") === String(fresh).replace(/\s+/g, " ");
}

function isSamePrototype(old: object | null, fresh: object | null): boolean {
  if (old === fresh) return true;
  if (old === null || fresh === null) return false;
  const isOfClass: boolean = Object.hasOwn(old, "constructor") && Object.hasOwn(fresh, "constructor");
  if (!isOfClass) return differencesOf(old, fresh).length === 0;
  const [before, after]: [Function, Function] = [old.constructor, fresh.constructor];
  // The code of a class depends on which of its members the slice has kept.
  return ORIGINS.has(before) || ORIGINS.has(after) ? isSameFunction(before, after) : before.name === after.name;
}
