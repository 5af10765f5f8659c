import { isNotError, trimText } from "./scalar.js";

type Uuid = `${string}-${string}-${string}-${string}-${string}`;

const UUID: RegExp = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/i;

/** Checks for hex digits in groups of 8-4-4-4-12, and keeps their case. */
export function stringToUuid(text: string): Uuid {
  const uuid: string = trimText(text);
  if (!UUID.test(uuid)) throw isNotError(text, "a UUID");
  return uuid as Uuid;
}
