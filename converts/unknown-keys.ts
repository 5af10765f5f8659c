import { describeValue } from "./describe.js";
import { addFailure, type ConversionError, errorAt } from "./error.js";

const UNKNOWN: unique symbol = /* @__PURE__ */ Symbol.for("datamapper.unknownKeys");

export function unknownKeyError(key: string): ConversionError {
  return errorAt(new TypeError(`no field takes the key ${describeValue(key)}`), "", "", key);
}

/** Lets the keys that no field takes travel with the fields, so that their failures come after those of the fields. */
export function withUnknownKeys<F extends object>(fields: F, keys: readonly string[]): F {
  return keys.length === 0 ? fields : Object.defineProperty(fields, UNKNOWN, { value: keys });
}

/** Throws one failure for each key that {@link withUnknownKeys} was given. */
export function refuseUnknownKeys(fields: object): void {
  let failed: ConversionError | undefined;
  for (const key of (fields as { [UNKNOWN]?: readonly string[] })[UNKNOWN] ?? [])
    failed = addFailure(failed, unknownKeyError(key));
  if (failed !== undefined) throw failed;
}
