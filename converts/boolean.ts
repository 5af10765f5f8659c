import { isNotError, trimText } from "./scalar.js";

/** Parses true/false, t/f, 1/0, yes/no or on/off, in any case. */
export function stringToBoolean(text: string): boolean {
  if (text === "true") return true;
  if (text === "false") return false;
  switch (trimText(text).toLowerCase()) {
    case "true":
    case "t":
    case "1":
    case "yes":
    case "on":
      return true;
    case "false":
    case "f":
    case "0":
    case "no":
    case "off":
      return false;
    default:
      throw isNotError(text, "a boolean");
  }
}

/** Writes `"true"` or `"false"`. */
export function booleanToString(value: boolean): string {
  if (typeof value !== "boolean") throw isNotError(value, "a boolean");
  return value ? "true" : "false";
}

/** Converts 1 to true and 0 to false. */
export function numberToBoolean(value: number): boolean {
  if (value !== 1 && value !== 0) throw isNotError(value, "the number 1 or 0");
  return value === 1;
}

/** Converts true to 1 and false to 0. */
export function booleanToNumber(value: boolean): number {
  if (typeof value !== "boolean") throw isNotError(value, "a boolean");
  return value ? 1 : 0;
}
