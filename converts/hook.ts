import { errorAt } from "./error.js";

/** What a function without a result returns. Linters take a plain `void` in a union for a mistake. */
type NoResult = ReturnType<() => void>;

/** Runs an `after` hook, which may return another result or change this one. */
export function finish<T, F>(
  hook: (to: T, from: F) => T | NoResult,
  result: T,
  source: F,
  fromPlace: string,
  toPlace: string = fromPlace,
): T {
  try {
    return (hook(result, source) as T | undefined) ?? result;
  } catch (error) {
    throw errorAt(error, fromPlace, toPlace);
  }
}

/** As {@link finish}, for a hook that returns a promise. */
export async function finishAsync<T, F>(
  hook: (to: T, from: F) => PromiseLike<T | NoResult>,
  result: T,
  source: F,
  fromPlace: string,
  toPlace: string = fromPlace,
): Promise<T> {
  try {
    return ((await hook(result, source)) as T | undefined) ?? result;
  } catch (error) {
    throw errorAt(error, fromPlace, toPlace);
  }
}
