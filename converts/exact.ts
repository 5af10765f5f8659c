import { isNotError, requireFinite, requireString } from "./scalar.js";

/** Reads a string, and converts nothing to one. */
export function readExactString(value: unknown): string {
  requireString(value as string);
  return value as string;
}

/** Reads a finite number, and converts nothing to one. */
export function readExactNumber(value: unknown): number {
  requireFinite(value as number);
  return value as number;
}

/** Reads a boolean, and converts nothing to one. */
export function readExactBoolean(value: unknown): boolean {
  if (typeof value === "boolean") return value;
  throw isNotError(value, "a boolean");
}
