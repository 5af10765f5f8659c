import fc from "fast-check";
import { expect, it } from "vitest";
import * as converts from "../../converts/index.js";

class Instant {
  constructor(readonly epochNanoseconds: bigint) {}
}

const nanosOf = (text: string) => converts.toTemporalInstant(text, Instant).epochNanoseconds;
const LIMIT = 864n * 10n ** 19n;

it("keeps every nanosecond through text, and floors to the Date that the platform parses", () => {
  fc.assert(
    fc.property(fc.bigInt(-LIMIT, LIMIT), (nanos) => {
      const text = converts.instantToString(new Instant(nanos));
      expect(nanosOf(text)).toBe(nanos);
      expect(converts.instantToDate(new Instant(nanos))).toEqual(new Date(text));
    }),
  );
});

it("reads the digits that a number is written with", () => {
  fc.assert(
    fc.property(fc.bigInt(-(10n ** 15n) + 1n, 10n ** 15n - 1n), fc.integer({ min: 3, max: 9 }), (digits, places) => {
      const nanos = digits * 10n ** BigInt(9 - places);
      expect(nanosOf(converts.epochSecondsToString(Number(`${nanos}e-9`)))).toBe(nanos);
      expect(nanosOf(converts.epochMillisecondsToString(Number(`${nanos}e-6`)))).toBe(nanos);
    }),
  );
});

it("keeps every signed 64-bit integer in a Long", () => {
  const Long = { fromBits: (low: number, high: number) => ({ low, high, unsigned: false }) };
  fc.assert(
    fc.property(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), (value) => {
      expect(converts.longToBigint(converts.toLong(value, Long))).toBe(value);
    }),
  );
});
