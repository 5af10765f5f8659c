import { failUnexpected } from "./field.js";
import { nearestKeys } from "./nearest-keys.js";
import { parsePlace } from "./place.js";
import { readRecord } from "./untyped-object.js";

/** Fails for a discriminant of untyped data that names no variant. If it is missing, the nearest keys are listed. */
export function failVariant(
  data: unknown,
  variant: unknown,
  expected: string,
  fromPlace: string,
  toPlace: string = fromPlace,
): never {
  const key: string = String(parsePlace(fromPlace).path.slice(-1)[0]);
  const hint: string = variant === undefined ? nearestKeys(key, readRecord(data)) : "";
  return failUnexpected(variant, expected + hint, fromPlace, toPlace);
}
