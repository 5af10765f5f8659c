import { describeValue } from "./describe.js";
import { errorAt } from "./error.js";

/** Converts one value; a failure is reported at the two places. */
export function field<A, B>(
  convert: (value: A) => B,
  value: A,
  fromPlace: string = "",
  toPlace: string = fromPlace,
): B {
  try {
    return convert(value);
  } catch (error) {
    throw errorAt(error, fromPlace, toPlace);
  }
}

/** As {@link field}, for a value that must not be `null` or `undefined`. */
export function requiredField<A, B>(
  convert: (value: A) => B,
  value: A | null | undefined,
  fromPlace: string = "",
  toPlace: string = fromPlace,
): B {
  try {
    return convert(value ?? failAbsent(value));
  } catch (error) {
    throw errorAt(error, fromPlace, toPlace);
  }
}

/** The value, unless it is `null` or `undefined`. */
export function required<T>(value: T, fromPlace: string = "", toPlace: string = fromPlace): NonNullable<T> {
  return value ?? failAbsent(value, fromPlace, toPlace);
}

/** Fails for an absent value that the target has no room for. */
export function failAbsent(value: unknown, fromPlace: string = "", toPlace: string = fromPlace): never {
  const found: string = value === undefined ? "missing" : value === null ? "null" : "empty";
  throw errorAt(new TypeError(`a value is required, but it is ${found}`), fromPlace, toPlace);
}

/** Fails for a value that is outside its type. */
export function failUnexpected(
  value: unknown,
  expected: string,
  fromPlace: string = "",
  toPlace: string = fromPlace,
): never {
  throw errorAt(new TypeError(`${describeValue(value)} is not ${expected}`), fromPlace, toPlace);
}

/** Reads a property whatever the type says, which is `never` once all variants of a union are ruled out. */
export function propertyOf(value: unknown, key: string): unknown {
  return (value as Record<string, unknown> | null | undefined)?.[key];
}

/** The lists of a union, without a member such as `{ length: number }` that a list would also fit. */
type ListIn<T> = [Extract<T, readonly unknown[]>] extends [never]
  ? T & readonly unknown[]
  : Extract<T, readonly unknown[]>;

/** Unlike `Array.isArray`, this narrows readonly arrays too. */
export function isArray<T>(value: T): value is ListIn<T> {
  return Array.isArray(value);
}
