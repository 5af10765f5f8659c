import { dateToString, stringToDate } from "./date.js";
import { describeValue } from "./describe.js";
import { dateToMilliseconds } from "./epoch.js";
import { isNotError, outOfRangeError, requireFinite } from "./scalar.js";

// Type aliases, unlike interfaces, also fit a target that has an index signature.
type Timestamp = { $typeName: "google.protobuf.Timestamp"; seconds: bigint; nanos: number };
type Duration = { $typeName: "google.protobuf.Duration"; seconds: bigint; nanos: number };

/** A Timestamp or a Duration, however its generator represents an int64. */
type SecondsAndNanos = { readonly seconds?: bigint | number | string | undefined; readonly nanos?: number | undefined };

/** A Timestamp spans the years 1 to 9999, and a Duration 10,000 years either way. */
const MIN_TIMESTAMP_SECONDS: number = -62_135_596_800;
const MAX_TIMESTAMP_SECONDS: number = 253_402_300_799;
const MAX_DURATION_SECONDS: number = 315_576_000_000;
const MAX_NANOS: number = 999_999_999;

const NANOS_PER_MILLISECOND: number = 1e6;
const NANOS_PER_SECOND: number = 1e9;

/** Converts a Date of the years 1 to 9999. */
export function dateToTimestamp(date: Date): Timestamp {
  return timestampAt(dateToMilliseconds(date), 0);
}

/** Parses ISO 8601 text of the years 1 to 9999; digits past nanoseconds are cut. */
export function stringToTimestamp(text: string): Timestamp {
  const time: number = stringToDate(text).getTime();
  const pastMilliseconds: string = /[.,]\d{3}(\d{1,6})/.exec(text)?.[1] ?? "";
  return timestampAt(time, Number(pastMilliseconds.padEnd(6, "0")));
}

/** Converts a Timestamp; digits past milliseconds are cut. */
export function timestampToDate(timestamp: SecondsAndNanos): Date {
  const seconds: number = secondsOf(timestamp, "a Timestamp", MIN_TIMESTAMP_SECONDS, MAX_TIMESTAMP_SECONDS);
  const nanos: number = nanosOf(timestamp, "a Timestamp", 0, MAX_NANOS);
  return new Date(seconds * 1000 + Math.floor(nanos / NANOS_PER_MILLISECOND));
}

/** Writes as `toISOString` does, with 6 or 9 fraction digits where 3 would lose some. */
export function timestampToString(timestamp: SecondsAndNanos): string {
  const text: string = dateToString(timestampToDate(timestamp));
  const rest: number = (timestamp.nanos ?? 0) % NANOS_PER_MILLISECOND;
  if (rest === 0) return text;
  const digits: string = `${rest}`.padStart(6, "0");
  return `${text.slice(0, -1)}${rest % 1000 === 0 ? digits.slice(0, 3) : digits}Z`;
}

/** Converts milliseconds, to the nearest nanosecond. */
export function millisecondsToDuration(milliseconds: number): Duration {
  return durationOf(milliseconds, 1000);
}

/** Converts seconds, to the nearest nanosecond. */
export function secondsToDuration(seconds: number): Duration {
  return durationOf(seconds, 1);
}

/** Converts a Duration; what is less than a millisecond becomes the fraction. */
export function durationToMilliseconds(duration: SecondsAndNanos): number {
  return lengthOf(duration, 1000);
}

/** Converts a Duration; what is less than a second becomes the fraction. */
export function durationToSeconds(duration: SecondsAndNanos): number {
  return lengthOf(duration, 1);
}

function durationOf(count: number, unitsPerSecond: number): Duration {
  requireFinite(count);
  const size: number = Math.abs(count);
  const rest: number = Math.round((size % unitsPerSecond) * (NANOS_PER_SECOND / unitsPerSecond));
  const seconds: number = Math.floor(size / unitsPerSecond) + (rest === NANOS_PER_SECOND ? 1 : 0);
  const nanos: number = rest % NANOS_PER_SECOND;
  if (seconds > MAX_DURATION_SECONDS) throw outOfRangeError(count, "a Duration");
  const negative: boolean = count < 0;
  return {
    $typeName: "google.protobuf.Duration",
    seconds: BigInt(negative ? -seconds : seconds),
    nanos: negative && nanos !== 0 ? -nanos : nanos,
  };
}

function lengthOf(duration: SecondsAndNanos, unitsPerSecond: number): number {
  const seconds: number = secondsOf(duration, "a Duration", -MAX_DURATION_SECONDS, MAX_DURATION_SECONDS);
  // The two fields may not differ in sign.
  const nanos: number = nanosOf(duration, "a Duration", seconds > 0 ? 0 : -MAX_NANOS, seconds < 0 ? 0 : MAX_NANOS);
  const total: number = seconds * NANOS_PER_SECOND + nanos;
  const unit: number = NANOS_PER_SECOND / unitsPerSecond;
  // Where the total is exact, one division rounds once and so gives the nearest number.
  return Number.isSafeInteger(total) ? total / unit : seconds * unitsPerSecond + nanos / unit;
}

/** Writes a Timestamp or a Duration as ts-proto declares it. Every valid count of seconds is a safe integer. */
export function secondsAs<T>(
  message: Timestamp | Duration,
  int64: (seconds: bigint) => T,
): { seconds: T; nanos: number } {
  return { seconds: int64(message.seconds), nanos: message.nanos };
}

function timestampAt(time: number, extraNanos: number): Timestamp {
  const seconds: number = Math.floor(time / 1000);
  if (seconds < MIN_TIMESTAMP_SECONDS || seconds > MAX_TIMESTAMP_SECONDS) {
    throw outOfRangeError(new Date(time).toISOString(), "a Timestamp");
  }
  return {
    $typeName: "google.protobuf.Timestamp",
    seconds: BigInt(seconds),
    nanos: (time - seconds * 1000) * NANOS_PER_MILLISECOND + extraNanos,
  };
}

function secondsOf(message: SecondsAndNanos, kind: string, min: number, max: number): number {
  const given: unknown = message?.seconds;
  if (given === undefined) throw isNotError(message, kind);
  const isInt64: boolean = typeof given === "bigint" || (typeof given === "string" && /^[+-]?\d+$/.test(given.trim()));
  const seconds: unknown = isInt64 ? Number(given) : given;
  if (!isIntegerBetween(seconds, min, max)) throw fieldError(kind, "seconds", given, min, max);
  return seconds;
}

function nanosOf(message: SecondsAndNanos, kind: string, min: number, max: number): number {
  if (!isIntegerBetween(message.nanos, min, max)) throw fieldError(kind, "nanos", message.nanos, min, max);
  return message.nanos;
}

function isIntegerBetween(value: unknown, min: number, max: number): value is number {
  return typeof value === "number" && Number.isInteger(value) && value >= min && value <= max;
}

function fieldError(kind: string, field: string, value: unknown, min: number, max: number): RangeError {
  return new RangeError(
    `the ${field} of ${kind} must be an integer from ${min} to ${max}, not ${describeValue(value)}`,
  );
}
