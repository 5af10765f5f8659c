import { MAX_TIME } from "./calendar.js";
import { isNotError, outOfRangeError, requireFinite } from "./scalar.js";

/** Converts seconds since 1970; digits past milliseconds are cut. */
export function secondsToDate(seconds: number): Date {
  requireFinite(seconds);
  // Flooring the product would lose a millisecond: 1.001 * 1000 is 1000.9999999999999.
  const nearest: number = Math.round(seconds * 1000);
  const time: number = nearest / 1000 > seconds ? nearest - 1 : nearest;
  if (Math.abs(time) > MAX_TIME) throw outOfRangeError(seconds, "a date in seconds");
  return new Date(time);
}

/** The whole seconds since 1970, floored. */
export function dateToSeconds(date: Date): number {
  return Math.floor(dateToMilliseconds(date) / 1000);
}

/** Converts milliseconds since 1970; a fraction is floored. */
export function millisecondsToDate(milliseconds: number): Date {
  requireFinite(milliseconds);
  if (Math.abs(milliseconds) > MAX_TIME) throw outOfRangeError(milliseconds, "a date in milliseconds");
  return new Date(Math.floor(milliseconds));
}

/** The milliseconds since 1970. */
export function dateToMilliseconds(date: Date): number {
  let time: number;
  try {
    // Unlike `instanceof`, this knows a Date of another realm, and only a real one.
    time = Date.prototype.getTime.call(date);
  } catch {
    throw isNotError(date, "a Date");
  }
  if (Number.isNaN(time)) throw new RangeError("Invalid Date is not a point in time");
  return time;
}
