import { describeValue } from "./describe.js";
import { isNumeral, isSameNumeral, parseNumeral } from "./numeral.js";
import { isNotError, requireFinite } from "./scalar.js";

/** What the decimals of decimal.js, Prisma, big.js and bignumber.js have in common. */
export interface DecimalLike {
  /** The power of ten of the first digit; NaN or null if the value is not finite. */
  readonly e: number | null;
  /** Every digit, with no exponent. */
  toFixed(): string;
}

/** Written without its exponent, a text as short as `1e999999999` would fill the memory. */
const MAX_EXPONENT: number = 10_000;

/** Makes an instance of the given decimal class with exactly that value. */
export function toDecimal<T extends DecimalLike>(value: string | number | bigint, Decimal: new (text: string) => T): T {
  const text: string = numeralOf(value);
  const mayPassLimit: boolean = text.length > MAX_EXPONENT || text.includes("e") || text.includes("E");
  if (mayPassLimit && Math.abs(parseNumeral(text).exponent) > MAX_EXPONENT) {
    throw exponentError(describeValue(value));
  }
  const decimal: T = new Decimal(text);
  // A class can be set to a narrower range, outside which it gives zero or Infinity.
  if (!Number.isFinite(decimal.e) || !isSameNumeral(text, decimal.toFixed())) {
    throw new RangeError(`${describeValue(value)} would change as a decimal`);
  }
  return decimal;
}

/** Writes every digit of a finite decimal, with no exponent. */
export function decimalToString(decimal: DecimalLike): string {
  if (typeof decimal?.toFixed !== "function" || decimal.e === undefined) throw isNotError(decimal, "a decimal");
  const exponent: number = decimal.e ?? NaN;
  if (Number.isNaN(exponent)) throw new TypeError(`${decimal.toFixed()} is not a finite decimal`);
  if (Math.abs(exponent) > MAX_EXPONENT) throw exponentError("the decimal");
  return decimal.toFixed();
}

/** Converts a decimal to the number that is written with the same digits. */
export function decimalToNumber(decimal: DecimalLike): number {
  const text: string = decimalToString(decimal);
  const value: number = Number(text);
  // Any 15 digits survive.
  if (text.length > 15 && !(Number.isFinite(value) && isSameNumeral(text, `${value}`))) {
    throw new RangeError(`${describeValue(text)} would change to ${value} as a number`);
  }
  return value;
}

/** Converts a decimal that has no fraction. */
export function decimalToBigint(decimal: DecimalLike): bigint {
  const text: string = decimalToString(decimal);
  const [whole = "", fraction = ""]: string[] = text.split(".");
  if (/[1-9]/.test(fraction)) throw isNotError(text, "an integer");
  return BigInt(whole);
}

/** Text that every library takes: big.js refuses a plus sign, and in strict mode a number. */
export function numeralOf(value: string | number | bigint): string {
  if (typeof value === "string") {
    const text: string = value.trim();
    if (!isNumeral(text)) throw isNotError(value, "a number");
    return text.startsWith("+") ? text.slice(1) : text;
  }
  if (typeof value !== "bigint") requireFinite(value);
  return `${value}`;
}

function exponentError(subject: string): RangeError {
  return new RangeError(`${subject} has an exponent beyond ±${MAX_EXPONENT}`);
}
