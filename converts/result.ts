import { ConversionError, errorAt } from "./error.js";

/** What a converter with `errors: result` returns. */
export type ConversionResult<T, E = ConversionError> = { ok: true; value: T } | { ok: false; error: E };

/** A model with a `name` and a `message` fits `Error` too, but has no `stack`. */
type NoError<T> = T extends Error ? ("stack" extends keyof T ? never : T) : T;
type Tagged = { readonly ok: true; readonly value: unknown } | { readonly ok: false; readonly error: unknown };
type ValueIn<R> = R extends { readonly ok: false } ? never : R extends { readonly value: infer T } ? T : never;

/** What was thrown, as the error of a result. */
export function resultError(error: unknown, fromPlace: string, toPlace: string = fromPlace): ConversionError {
  return error instanceof ConversionError ? error : errorAt(error, fromPlace, toPlace);
}

/** The value of a function that returns an Error when it fails. */
export function unwrapError<T>(returned: T): NoError<T> {
  // An error from another realm, such as Node's own under Jest, is no instance of this one's Error.
  if (returned instanceof Error || isForeignError(returned)) throw returned;
  return returned as NoError<T>;
}

function isForeignError(value: unknown): boolean {
  return typeof value === "object" && Object.prototype.toString.call(value) === "[object Error]";
}

/** The value of `{ ok: true, value } | { ok: false, error }`. */
export function unwrapResult<R extends Tagged>(result: R): ValueIn<R> {
  if (!result.ok) throw (result as { readonly error?: unknown }).error;
  return (result as { readonly value?: unknown }).value as ValueIn<R>;
}

/** The value of a neverthrow `Result`. */
export function unwrapNeverthrow<R extends { isErr(): boolean }>(result: R): ValueIn<R> {
  if (result.isErr()) throw (result as { readonly error?: unknown }).error;
  return (result as { readonly value?: unknown }).value as ValueIn<R>;
}
