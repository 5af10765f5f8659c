import fc from "fast-check";
import { expect, test } from "vitest";
import { stringToBigint } from "../../converts/bigint.js";
import { stringToDate } from "../../converts/date.js";
import { numberToString } from "../../converts/number.js";
import { readFields } from "../../converts/untyped-object.js";
import { between, forAll, textOf } from "./support.js";

test("amounts and their neighbours print as String prints them", () => {
  const hundredths = fc.oneof(between(-300, 300), between(-(2 ** 32), 2 ** 32), between(2 ** 31 - 3, 2 ** 31 + 3));
  forAll(
    hundredths,
    (count) => {
      for (const value of [count / 100, -count / 100, count * 0.01, count / 1000])
        expect(numberToString(value)).toBe(String(value));
    },
    3000,
  );
});

test("digits parse as BigInt parses them, also around multiples of 2^32", () => {
  const edges = fc
    .tuple(between(1, 232_830_644), between(-2, 2))
    .map(([high, by]) => `${(BigInt(high) << 32n) + BigInt(by)}`);
  const texts = fc.oneof(textOf("0123456789", 1, 20), textOf("09", 17, 19), edges);
  forAll(texts, (text) => expect(stringToBigint(text)).toBe(BigInt(text)), 3000);
});

test("JSON date text, with a digit changed, is read exactly when Date writes it back", () => {
  const times = between(Date.parse("0000-01-01T00:00:00Z"), Date.parse("9999-12-31T23:59:59.999Z"));
  forAll(
    fc.tuple(times, fc.constantFrom(0, 3, 5, 6, 8, 9, 11, 12, 14, 17, 22), between(0, 9)),
    ([time, at, digit]) => {
      const valid = new Date(time).toISOString();
      const text = valid.slice(0, at) + digit + valid.slice(at + 1);
      if (new Date(text).toJSON() === text) expect(stringToDate(text).getTime()).toBe(Date.parse(text));
      else expect(() => stringToDate(text)).toThrow(TypeError);
    },
    3000,
  );
});

test("fields are own values in any order, and never inherited ones", () => {
  const keys = fc.shuffledSubarray(["a", "b", "c"]);
  forAll(fc.tuple(keys, keys, keys), ([wanted, own, inherited]) => {
    const withKeys = (names, value) => Object.fromEntries(names.map((name) => [name, value]));
    const data = Object.assign(Object.create(withKeys(inherited, "inherited")), withKeys(own, "own"));
    const fields = readFields(data, wanted);
    for (const key of wanted) expect(fields[key]).toBe(Object.hasOwn(data, key) ? "own" : undefined);
  });
});

test("a remembered spelling finds what the full search finds", () => {
  const wanted = fc.shuffledSubarray(["userId", "name", "__proto__", "constructor"]);
  const found = fc.shuffledSubarray(["userId", "user_id", "USER-ID", "user", "NAME", "__proto__"]);
  forAll(
    fc.tuple(wanted, found, fc.boolean()),
    ([keys, names, nests]) => {
      const data = Object.fromEntries(names.map((name) => [name, nests ? { id: name } : name]));
      const outcome = (options) => {
        try {
          const fields = readFields(data, keys, options);
          return keys.map((key) => fields[key]);
        } catch (error) {
          return error.message;
        }
      };
      // Any `paths`, even none, ask for the full search.
      const searched = outcome({ paths: [] });
      expect([outcome(), outcome()]).toEqual([searched, searched]);
    },
    2000,
  );
});
