import { describeValue } from "./describe.js";
import { isNotError, outOfRangeError, requireFinite, requireString } from "./scalar.js";

const INTEGER: RegExp = /^[+-]?\d+$/;

/** The time that `BigInt` takes grows faster than its text. */
const MAX_DIGITS: number = 10_000;

const ZERO: number = 0x30;

/** Reading a bigint from bytes is faster than calling `BigInt`. */
const BITS: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Parses up to 10,000 decimal digits with an optional sign. */
export function stringToBigint(text: string): bigint {
  requireString(text);
  return parseShort(text) ?? parseAny(text);
}

/** Parses 1 to 18 bare digits, as two groups of nine whose sum fits in 64 bits. */
function parseShort(text: string): bigint | undefined {
  if (text.length === 0 || text.length > 18) return undefined;
  const split: number = text.length - 9;
  let upper: number = 0;
  let lower: number = 0;
  for (let at: number = 0; at < text.length; at++) {
    const digit: number = text.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) return undefined;
    if (at < split) upper = upper * 10 + digit;
    else lower = lower * 10 + digit;
  }
  const low: number = (Math.imul(upper, 1e9) + lower) >>> 0;
  // The double is off by a few hundred at most, which rounding to a multiple of 2^32 removes.
  BITS.setUint32(0, Math.round((upper * 1e9 + lower - low) / 0x1_0000_0000));
  BITS.setUint32(4, low);
  return BITS.getBigUint64(0);
}

function parseAny(text: string): bigint {
  const integer: string = text.trim();
  if (!INTEGER.test(integer)) throw isNotError(text, "an integer");
  if (integer.length > MAX_DIGITS && integer.replace(/^[+-]/, "").length > MAX_DIGITS) {
    throw new RangeError(`${describeValue(text)} has more than ${MAX_DIGITS} digits`);
  }
  return BigInt(integer);
}

/** Writes a bigint in decimal digits. */
export function bigintToString(value: bigint): string {
  if (typeof value !== "bigint") throw isNotError(value, "a bigint");
  return value.toString();
}

/** Converts a safe integer; a larger number may already have lost digits. */
export function numberToBigint(value: number): bigint {
  if (Number.isSafeInteger(value)) return BigInt(value);
  requireFinite(value);
  throw Number.isInteger(value) ? outOfRangeError(value, "a safe integer") : isNotError(value, "an integer");
}

/** Converts a bigint within the range of safe integers. */
export function bigintToNumber(value: bigint): number {
  if (typeof value !== "bigint") throw isNotError(value, "a bigint");
  const converted: number = Number(value);
  if (!Number.isSafeInteger(converted)) throw outOfRangeError(value, "a safe integer");
  return converted;
}
