import { describeValue } from "./describe.js";

/** The error for a value of the wrong type or form: `"12px" is not a number`. */
export function isNotError(value: unknown, expected: string): TypeError {
  return new TypeError(`${describeValue(value)} is not ${expected}`);
}

/** The error for a well-formed value that the target cannot hold. */
export function outOfRangeError(value: unknown, target: string): RangeError {
  return new RangeError(`${describeValue(value)} is out of range for ${target}`);
}

/** Throws unless the value really is a string: data often disagrees with its declared type. */
export function requireString(text: string): void {
  if (typeof text !== "string") throw isNotError(text, "a string");
}

/** Throws unless the value really is a number, and neither NaN nor infinite. */
export function requireFinite(value: number): void {
  if (Number.isFinite(value)) return;
  throw isNotError(value, typeof value === "number" ? "a finite number" : "a number");
}

/** The text without the spaces around it. */
export function trimText(text: string): string {
  requireString(text);
  return text.trim();
}
