import { bigintToNumber, bigintToString, numberToBigint, stringToBigint } from "./bigint.js";
import { booleanToNumber, booleanToString, numberToBoolean, stringToBoolean } from "./boolean.js";
import { dateToString, stringToDate } from "./date.js";
import { numberToString, stringToNumber } from "./number.js";
import { isNotError, requireFinite } from "./scalar.js";

/** Reads a string, or writes a number, bigint, boolean or Date as one. */
export function readString(value: unknown): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return numberToString(readSafeNumber(value));
  if (typeof value === "bigint") return bigintToString(value);
  if (typeof value === "boolean") return booleanToString(value);
  if (value instanceof Date) return dateToString(value);
  throw isNotError(value, "a string");
}

/** Reads a finite number, or converts a string, bigint or boolean. */
export function readNumber(value: unknown): number {
  if (typeof value === "string") return stringToNumber(value);
  if (typeof value === "bigint") return bigintToNumber(value);
  if (typeof value === "boolean") return booleanToNumber(value);
  requireFinite(value as number);
  return value as number;
}

/** Reads a number whose digits are to be kept. Past the safe range, whatever parsed the data has changed them already. */
export function readSafeNumber(value: number): number {
  requireFinite(value);
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  throw new RangeError(`${value} is past the safe integer range, so it may have lost digits; send it as text`);
}

/** Reads a bigint, or converts a string or number. */
export function readBigint(value: unknown): bigint {
  if (typeof value === "bigint") return value;
  if (typeof value === "string") return stringToBigint(value);
  if (typeof value === "number") return numberToBigint(value);
  throw isNotError(value, "an integer");
}

/** Reads a boolean, or converts a string or number. */
export function readBoolean(value: unknown): boolean {
  if (typeof value === "boolean") return value;
  if (typeof value === "string") return stringToBoolean(value);
  if (typeof value === "number") return numberToBoolean(value);
  throw isNotError(value, "a boolean");
}

/** Reads a valid Date, or converts a string. */
export function readDate(value: unknown): Date {
  if (typeof value === "string") return stringToDate(value);
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value;
  throw isNotError(value, "a date");
}

/** Reads an array, or the items of a Set. */
export function readArray(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  if (value instanceof Set) return [...value];
  throw isNotError(value, "an array");
}
