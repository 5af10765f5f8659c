// One clock and one stream of random numbers for both functions.
import crypto from "node:crypto";
import { syncBuiltinESMExports } from "node:module";

const NOW: number = Date.UTC(2024, 4, 17, 9, 41, 23, 456);
const UPTIME: number = 1234.5;

/** A package that fills this many bytes at once keeps them as a pool for later calls. */
const POOL_BYTES: number = 128;
const UUID_BYTES: number = 16;

let state: number = 0;

/** Starts the random numbers again, and returns a seed that would go on from where they were. */
export function reseed(seed: number): number {
  const before: number = state;
  state = seed;
  return before;
}

export function installFakes(): void {
  const RealDate: DateConstructor = Date;
  RealDate.now = (): number => NOW;
  globalThis.Date = new Proxy(RealDate, {
    apply: (): string => new RealDate(NOW).toString(),
    construct: (target, given: unknown[], made): object => {
      if (made === globalThis.Date && given.length < 2)
        return new RealDate(given.length === 0 ? NOW : (given[0] as number));
      return Reflect.construct(target, given.length === 0 ? [NOW] : given, made);
    },
  });
  RealDate.prototype.constructor = globalThis.Date;
  Math.random = nextRandom;
  performance.now = (): number => UPTIME;
  Object.assign(crypto.webcrypto, { randomUUID, getRandomValues: fill });
  Object.assign(crypto, {
    randomUUID,
    randomFillSync: fill,
    randomInt: (first: number, second?: number): number =>
      second === undefined ? Math.floor(nextRandom() * first) : first + Math.floor(nextRandom() * (second - first)),
    randomBytes: (size: number, done?: (error: null, bytes: Buffer) => void): Buffer | void =>
      done === undefined ? fill(Buffer.alloc(size)) : done(null, fill(Buffer.alloc(size))),
  });
  syncBuiltinESMExports();
}

/** A number that depends on nothing but its arguments. */
export function hashOf(text: string, seed: number): number {
  let hash: number = seed;
  for (let index: number = 0; index < text.length; index++) hash = (hash * 31 + text.charCodeAt(index)) % 1_000_003;
  return hash;
}

function nextRandom(): number {
  state = (state + 0x9e3779b9) | 0;
  let mixed: number = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
}

function fill<View extends ArrayBufferView>(view: View): View {
  const bytes: Uint8Array = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  // The two functions share a pool and draw different parts of it, so all its parts are alike.
  const isPool: boolean = bytes.length >= POOL_BYTES;
  for (let index: number = 0; index < bytes.length; index++)
    bytes[index] = isPool ? (index % UUID_BYTES) * 37 + 11 : nextRandom() * 256;
  return view;
}

function randomUUID(): string {
  const digits: string = fill(Buffer.alloc(UUID_BYTES)).toString("hex");
  return digits.replace(/^(.{8})(.{4}).(.{3}).(.{3})/, "$1-$2-4$3-8$4-");
}
