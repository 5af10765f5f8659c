import { describeValue } from "./describe.js";
import { isNotError, outOfRangeError, requireFinite, trimText } from "./scalar.js";

const INTEGER: RegExp = /^[+-]?\d+$/;

/** The time that `BigInt` takes grows faster than its text. */
const MAX_DIGITS: number = 10_000;

/** Parses up to 10,000 decimal digits with an optional sign. */
export function stringToBigint(text: string): bigint {
  const integer: string = trimText(text);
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
