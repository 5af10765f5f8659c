import { MAX_TIME } from "./calendar.js";
import { dateToString, stringToDate } from "./date.js";
import { millisecondsToDate, secondsToDate } from "./epoch.js";
import { type Numeral, parseNumeral } from "./numeral.js";
import { isNotError } from "./scalar.js";

/** A Date, or an instant of dayjs, luxon, moment, Firestore or Temporal. */
export type InstantLike =
  | { valueOf(): number }
  | { readonly seconds: number; readonly nanoseconds: number }
  | { readonly epochNanoseconds: bigint };

/** The whole milliseconds since 1970, and the nanoseconds past them. */
export type PreciseTime = readonly [time: number, nanos: number];

export const NANOS_PER_MILLISECOND: number = 1e6;

/** Converts the instant of a date library; digits past milliseconds are cut. */
export function instantToDate(instant: InstantLike): Date {
  return new Date(timeOfInstant(instant)[0]);
}

/** Writes as `toISOString` does, with 6 or 9 fraction digits where 3 would lose some. */
export function instantToString(instant: InstantLike): string {
  return textOfTime(timeOfInstant(instant));
}

/** Hands a valid instant to the given `dayjs` or `moment` function, which also copies an instant of its own. */
export function toInstant<T>(instant: InstantLike, make: (date: Date) => T): T {
  // Both would take `undefined` for the present time.
  timeOfInstant(instant);
  return make(instant as Date);
}

/** Writes seconds since 1970 as ISO 8601 text; digits past nanoseconds are cut. */
export function epochSecondsToString(seconds: number): string {
  return textOfTime([secondsToDate(seconds).getTime(), nanosIn(seconds, 9)]);
}

/** Writes milliseconds since 1970 as ISO 8601 text; digits past nanoseconds are cut. */
export function epochMillisecondsToString(milliseconds: number): string {
  return textOfTime([millisecondsToDate(milliseconds).getTime(), nanosIn(milliseconds, 6)]);
}

/** Takes apart ISO 8601 text or an instant. */
export function timeOf(value: string | InstantLike): PreciseTime {
  if (typeof value !== "string") return timeOfInstant(value);
  const time: number = stringToDate(value).getTime();
  return [time, Number((/[.,]\d{3}(\d{1,6})/.exec(value)?.[1] ?? "").padEnd(6, "0"))];
}

export function textOfTime([time, nanos]: PreciseTime): string {
  const text: string = dateToString(new Date(time));
  if (nanos === 0) return text;
  const digits: string = `${nanos}`.padStart(6, "0");
  return `${text.slice(0, -1)}${nanos % 1000 === 0 ? digits.slice(0, 3) : digits}Z`;
}

function timeOfInstant(instant: InstantLike): PreciseTime {
  const parts: PreciseTime | undefined = typeof instant === "object" && instant !== null ? partsOf(instant) : undefined;
  if (parts === undefined) throw isNotError(instant, "an instant");
  if (!(Math.abs(parts[0]) <= MAX_TIME)) throw new RangeError("an invalid date is not a point in time");
  return parts;
}

function partsOf(instant: object): PreciseTime | undefined {
  const fields = instant as { _seconds?: unknown; _nanoseconds?: unknown; [key: string]: unknown };
  // The JSON of Firestore's admin SDK has the names of its private fields.
  const { epochNanoseconds, seconds = fields._seconds, nanoseconds = fields._nanoseconds } = fields;
  if (typeof epochNanoseconds === "bigint") {
    const nanos: number = nanosPast(epochNanoseconds);
    return [Number((epochNanoseconds - BigInt(nanos)) / BigInt(NANOS_PER_MILLISECOND)), nanos];
  }
  if (typeof seconds === "number" && typeof nanoseconds === "number") {
    const isValid: boolean =
      Number.isInteger(seconds) && Number.isInteger(nanoseconds) && nanoseconds >= 0 && nanoseconds < 1e9;
    // The `toDate` of Firestore's admin SDK rounds, which can move a value into the next day.
    const time: number = seconds * 1000 + Math.floor(nanoseconds / NANOS_PER_MILLISECOND);
    return [isValid ? time : NaN, nanoseconds % NANOS_PER_MILLISECOND];
  }
  const time: unknown = typeof instant.valueOf === "function" ? instant.valueOf() : undefined;
  return typeof time === "number" ? [time, 0] : undefined;
}

/** The nanoseconds past the millisecond, in a unit of `10 ** places` nanoseconds. Multiplying would invent digits. */
function nanosIn(count: number, places: number): number {
  if (Number.isInteger(count)) return 0;
  const { negative, digits, exponent }: Numeral = parseNumeral(`${count}`);
  const length: number = Math.max(exponent + 1 + places, 0);
  const size: bigint = BigInt(digits.slice(0, length).padEnd(length, "0"));
  return nanosPast(negative ? -size - BigInt(digits.length > length) : size);
}

function nanosPast(total: bigint): number {
  return (Number(total % BigInt(NANOS_PER_MILLISECOND)) + NANOS_PER_MILLISECOND) % NANOS_PER_MILLISECOND;
}
