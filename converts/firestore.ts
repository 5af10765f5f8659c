import { type InstantLike, NANOS_PER_MILLISECOND, type PreciseTime, textOfTime, timeOf } from "./instant.js";
import { outOfRangeError } from "./scalar.js";

/** A Timestamp spans the years 1 to 9999. */
const MIN_SECONDS: number = -62_135_596_800;
const MAX_SECONDS: number = 253_402_300_799;

/** Makes an instance of the given `Timestamp` class from ISO 8601 text, an instant or the JSON of a Timestamp. */
export function toFirestoreTimestamp<T>(
  value: string | InstantLike | Readonly<Record<string, unknown>>,
  Timestamp: new (seconds: number, nanoseconds: number) => T,
): T {
  const [time, nanos]: PreciseTime = timeOf(value as string | InstantLike);
  const seconds: number = Math.floor(time / 1000);
  if (seconds < MIN_SECONDS || seconds > MAX_SECONDS) throw outOfRangeError(textOfTime([time, nanos]), "a Timestamp");
  return new Timestamp(seconds, (time - seconds * 1000) * NANOS_PER_MILLISECOND + nanos);
}
