import { describeValue } from "./describe.js";
import { isNumeral, isSameNumeral, parseNumeral } from "./numeral.js";
import { isNotError, outOfRangeError, requireFinite, requireString } from "./scalar.js";

const MINUS: number = 0x2d;
const DOT: number = 0x2e;
const ZERO: number = 0x30;

/** Any 15 digits are an exact double, so one division by a power of ten rounds as `Number` does. */
const EXACT_LENGTH: number = 15;

const MAX_INT32: number = 0x7fff_ffff;

/** What follows the whole part, by hundredths: "", ".01", ... ".1", ".11", ... */
const FRACTIONS: readonly string[] = /* @__PURE__ */ Array.from({ length: 100 }, (_: unknown, at: number): string =>
  `${at / 100}`.slice(1),
);

/** Parses decimal text with an optional sign, fraction and exponent. */
export function stringToNumber(text: string): number {
  requireString(text);
  if (text.length > EXACT_LENGTH) return parseAnyNumber(text);
  const negative: boolean = text.charCodeAt(0) === MINUS;
  const start: number = negative ? 1 : 0;
  let digits: number = 0;
  let scale: number = 1;
  let inFraction: boolean = false;
  for (let at: number = start; at < text.length; at++) {
    const code: number = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) {
      digits = digits * 10 + (code - ZERO);
      if (inFraction) scale *= 10;
    } else if (code === DOT && !inFraction && at > start) {
      inFraction = true;
    } else {
      return parseAnyNumber(text);
    }
  }
  if (text.length === start) throw isNotError(text, "a number");
  return (negative ? -digits : digits) / scale;
}

/** Writes a finite number as the shortest text that parses back to it. */
export function numberToString(value: number): string {
  requireFinite(value);
  const size: number = Math.abs(value);
  const hundredths: number = Math.round(size * 100);
  if (hundredths > MAX_INT32 || hundredths / 100 !== size) return `${value}`;
  // Amounts with two decimals are common, and integers print much faster than fractions.
  const whole: number = ((hundredths | 0) / 100) | 0;
  return (value < 0 ? `-${whole}` : `${whole}`) + FRACTIONS[(hundredths | 0) % 100];
}

function parseAnyNumber(text: string): number {
  const numeral: string = text.trim();
  if (!isNumeral(numeral)) throw isNotError(text, "a number");
  const value: number = Number(numeral);
  if (!Number.isFinite(value) || (value === 0 && parseNumeral(numeral).digits !== "")) {
    throw outOfRangeError(text, "a number");
  }
  // A long fraction may round, but past the safe range rounding would alter whole digits.
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER && !isSameNumeral(numeral, `${value}`)) {
    throw new RangeError(`${describeValue(text)} would change to ${value} as a number`);
  }
  return value;
}
