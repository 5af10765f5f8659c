import { isNotError, trimText } from "./scalar.js";

const OBJECT_ID: RegExp = /^[\da-f]{24}$/i;

/** Makes an instance of the given `ObjectId` class from 24 hex digits. */
export function stringToObjectId<T>(text: string, ObjectId: new (hex: string) => T): T {
  const hex: string = trimText(text);
  if (!OBJECT_ID.test(hex)) throw isNotError(text, "an ObjectId of 24 hex digits");
  return new ObjectId(hex);
}

/** Writes the 24 hex digits of an ObjectId. */
export function objectIdToString(id: { toHexString(): string }): string {
  if (typeof id?.toHexString !== "function") throw isNotError(id, "an ObjectId");
  return id.toHexString();
}
