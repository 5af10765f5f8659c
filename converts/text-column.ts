import { mapArray } from "./array.js";
import { dateToString } from "./date.js";
import { describeValue } from "./describe.js";
import { isNotError, requireFinite, requireString, trimText } from "./scalar.js";

/** What JSON text can hold. */
export type JsonData = string | number | boolean | null | JsonData[] | { [key: string]: JsonData };

const ZERO_DATE: RegExp = /^0000-00-00(?:[ T]00:00(?::00(?:\.0+)?)?Z?)?$/;

/** Parses JSON text. What it holds is still to be checked. */
export function readJsonText(text: string): unknown {
  requireString(text);
  try {
    return JSON.parse(text);
  } catch {
    throw isNotError(text, "JSON text");
  }
}

/** Writes JSON text. A number that JSON would turn into `null` throws. */
export function writeJsonText(data: JsonData): string {
  const text: string = JSON.stringify(data);
  if (text.includes("null")) requireFiniteIn(data);
  return text;
}

function requireFiniteIn(data: JsonData): void {
  if (typeof data === "number") requireFinite(data);
  else if (typeof data === "object" && data !== null) Object.values(data).forEach(requireFiniteIn);
}

/** Splits text into trimmed items. Blank text is the empty list. */
export function splitText(text: string, separator: string): string[] {
  return trimText(text) === "" ? [] : text.split(separator).map((item: string): string => item.trim());
}

/** Joins items into text. An item that would be split when the text is read throws. */
export function joinText(items: readonly string[], separator: string): string {
  const checked = (item: string): string => {
    requireString(item);
    if ((item + separator).indexOf(separator) === item.length) return item;
    throw new RangeError(`${describeValue(item)} holds the separator ${describeValue(separator)}`);
  };
  return mapArray(checked, items).join(separator);
}

/** Writes the day on which the instant falls in UTC. */
export function dateToDay(date: Date): string {
  return dateToString(date).slice(0, -"T00:00:00.000Z".length);
}

/** Whether the value is the text that MySQL stores for "no date". */
export function isZeroDate(value: unknown): boolean {
  return typeof value === "string" && ZERO_DATE.test(value.trim());
}
