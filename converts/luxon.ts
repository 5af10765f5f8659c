import { type InstantLike, instantToDate } from "./instant.js";

/** Luxon's types can tell a valid `DateTime` from an invalid one. */
type Valid<T> = Exclude<T, { readonly isValid: false }>;

/** Makes a valid instance of the given `DateTime` class. One that is an instance already keeps its zone. */
export function toLuxonDateTime<T extends { readonly isValid: boolean }>(
  instant: InstantLike,
  DateTime: { fromJSDate(date: Date): T; isDateTime(value: unknown): boolean },
): Valid<T> {
  const date: Date = instantToDate(instant);
  const made: T = DateTime.isDateTime(instant) ? (instant as unknown as T) : DateTime.fromJSDate(date);
  // An unknown default zone makes every instance invalid.
  if (!made.isValid) throw new RangeError(`luxon makes no valid DateTime of ${date.toISOString()}`);
  return made as Valid<T>;
}
