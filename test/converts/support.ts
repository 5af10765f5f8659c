import fc from "fast-check";
import { expect } from "vitest";

/** Checks a property on the same values in every run. */
export function forAll<T>(values: fc.Arbitrary<T>, check: (value: T) => void, numRuns = 500) {
  // fast-check takes what `expect` returns for a failure.
  const property = fc.property(values, (value) => void check(value));
  fc.assert(property, { seed: 1, numRuns });
}

/** Checks that each input throws that class of error. */
export function refuses(convert: (input: never) => unknown, error: ErrorConstructor, inputs: unknown[]) {
  for (const input of inputs) expect(() => convert(input as never), `given ${String(input)}`).toThrow(error);
}

/** Integers spread evenly from `min` to `max`, and the two ends; fast-check's own favour small ones. */
export function between(min: number, max: number) {
  return fc.oneof(
    { weight: 20, arbitrary: fc.noBias(fc.bigInt(BigInt(min), BigInt(max))).map(Number) },
    fc.constantFrom(min, max),
  );
}

/** Text made of the given characters. */
export function textOf(characters: string, minLength: number, maxLength: number) {
  return fc.string({ unit: fc.constantFrom(...characters), minLength, maxLength, size: "max" });
}

export const finiteNumbers = fc.double({ noNaN: true, noDefaultInfinity: true });
