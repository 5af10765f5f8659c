import { errorAt } from "./error.js";
import { setOwn } from "./property.js";

/** For each converter, what it has made of each source object during one call. */
export type Seen = Map<unknown, Map<unknown, unknown>>;

/** It is remembered for a source of which no instance could be made. */
const ABANDONED: object = {};

/** It stands in the place of a converter, and lists the results that have been handed out again. */
const RECALLED: object = {};

/** Fails for data that is nested past the limit. */
export function failTooDeep(maxDepth: number, fromPlace: string = "", toPlace: string = fromPlace): never {
  const reason: string =
    `the data is nested deeper than ${maxDepth} levels, most likely because it has a cycle; ` +
    "set `cycles: preserve` to keep cycles, or raise `max-depth`";
  throw errorAt(new RangeError(reason), fromPlace, toPlace);
}

/** What the converter has already made of this source. */
export function recall<T>(seen: Seen, converter: unknown, source: unknown): T | undefined {
  const known: unknown = seen.get(converter)?.get(source);
  if (known === ABANDONED) throw new TypeError("it leads back to an object that could not be built");
  if (known !== undefined) remember(seen, RECALLED, known, true);
  return known as T | undefined;
}

/** Makes each reference back to this source fail, so that its other fields can be checked without an instance. */
export function abandon(seen: Seen, converter: unknown, source: unknown): void {
  remember(seen, converter, source, ABANDONED);
}

/** Notes the result before its fields are converted, so that they can refer back to it. */
export function remember<T>(seen: Seen, converter: unknown, source: unknown, result: T): T {
  const made: Map<unknown, unknown> = seen.get(converter) ?? new Map();
  seen.set(converter, made.set(source, result));
  return result;
}

/** Notes what a hook has made of the result. That can be another object only while nothing refers to the first. */
export function rememberFinished<T>(
  seen: Seen,
  converter: unknown,
  source: unknown,
  finished: T,
  fromPlace: string = "",
  toPlace: string = fromPlace,
): T {
  const first: unknown = seen.get(converter)?.get(source);
  if (first === finished || seen.get(RECALLED)?.has(first) !== true) return remember(seen, converter, source, finished);
  const reason: string =
    "the hook returned another object, but a cycle already refers to the first; " +
    "let the hook change the object that it is given";
  throw errorAt(new TypeError(reason), fromPlace, toPlace);
}

/** An empty object that is remembered as the result and then given its fields by {@link fill}. */
export function reserve<T>(seen: Seen, converter: unknown, source: unknown): T {
  return remember(seen, converter, source, {} as T);
}

/** Gives a reserved object its fields. */
export function fill<T extends object>(reserved: T, fields: T): void {
  for (const [key, value] of Object.entries(fields)) setOwn(reserved, key, value);
}

/** Calls a converter that keeps no track of references itself, once for each source. */
export function once<A, B>(seen: Seen, converter: unknown, source: A, convert: (source: A) => B): B {
  return recall<B>(seen, converter, source) ?? remember(seen, converter, source, convert(source));
}
