import { Decimal } from "decimal.js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { stringToBigint } from "../../converts/bigint.js";
import { stringToBoolean } from "../../converts/boolean.js";
import { base64ToBytes, hexToBytes, utf8ToBytes } from "../../converts/bytes.js";
import { stringToDate } from "../../converts/date.js";
import { toDecimal } from "../../converts/decimal.js";
import { stringToNumber } from "../../converts/number.js";
import { stringToObjectId } from "../../converts/object-id.js";
import { stringToTimestamp } from "../../converts/protobuf.js";
import { stringToTemplate } from "../../converts/template.js";
import { stringToUrl } from "../../converts/url.js";
import { stringToUuid } from "../../converts/uuid.js";
import { forAll, refuses, textOf } from "./support.js";

const matches = (pattern) => (value) => pattern.test(value);
const isBytes = (value) => value instanceof Uint8Array;

// Each parser, a text that it accepts, and what holds for all that it returns.
const parsers = [
  ["number", stringToNumber, "-12.5e3", Number.isFinite],
  ["bigint", stringToBigint, "-12", (value) => typeof value === "bigint"],
  ["boolean", stringToBoolean, "yes", (value) => typeof value === "boolean"],
  ["decimal", (text) => toDecimal(text, Decimal), "-12.5e3", (value) => value.isFinite()],
  ["date", stringToDate, "2024-02-29T05:06:07.089+02:00", (value) => Number.isFinite(value.getTime())],
  ["timestamp", stringToTimestamp, "2024-02-29T05:06:07.089123Z", ({ nanos }) => nanos >= 0 && nanos < 1e9],
  ["base64", base64ToBytes, "QUJDRA==", isBytes],
  ["hex", hexToBytes, "00ff", isBytes],
  ["utf8", utf8ToBytes, "aé€😀", isBytes],
  ["url", (text) => stringToUrl(text, URL), "https://example.com/a?b", (value) => value instanceof URL],
  ["uuid", stringToUuid, "01234567-89ab-cdef-0123-456789abcdef", matches(/^\S{36}$/)],
  ["object id", (text) => stringToObjectId(text, String), "0123456789abcdef01234567", matches(/^\w{24}$/)],
  [
    "template",
    (text) => stringToTemplate(text, ["", "-", ".", "!"], ["string", "number", "bigint"]),
    "a-1.2!",
    matches(/!$/),
  ],
];

describe.each(parsers)("%s", (_name, parse, sample, isValid) => {
  /** Our own errors start with the quoted text, which sets them apart from the engine's. */
  function expectValueOrClearError(text) {
    let value;
    try {
      value = parse(text);
    } catch (error) {
      expect([TypeError, RangeError]).toContain(error.constructor);
      expect(error.message).toMatch(/^".{0,250}" (is|has|would) .{1,70}$/s);
      return;
    }
    expect(isValid(value)).toBe(true);
  }

  test("any text gives a value or a clear error", () => {
    expect(isValid(parse(sample))).toBe(true);
    const nearMisses = fc
      .tuple(fc.nat(sample.length), fc.nat(2), textOf("\ud800019-+.,:eETZxf= \n\0", 0, 3))
      .map(([at, cut, inserted]) => sample.slice(0, at) + inserted + sample.slice(at + cut));
    const codeUnits = fc.array(fc.nat(0xffff)).map((codes) => String.fromCharCode(...codes));
    forAll(fc.oneof({ weight: 4, arbitrary: nearMisses }, fc.string(), codeUnits), expectValueOrClearError, 300);
  });

  // At this length, a parser that retries from each position takes billions of steps.
  test("very long text finishes", () => {
    for (const unit of ["0", "9", " ", "-", ".1"]) {
      const run = unit.repeat(200_000 / unit.length);
      const middle = sample.search(/\.|$/) + 1;
      const texts = [run, `1${run}x`, `0.1${run}1`, `1e${run}`, sample.slice(0, middle) + run + sample.slice(middle)];
      for (const text of texts) expectValueOrClearError(text);
    }
  });

  test("a value that is not text is refused by name", () => {
    refuses(parse, TypeError, [undefined, true, {}, [sample], Symbol()]);
    expect(() => parse(null)).toThrow(/^null is not a (string|number)$/);
  });
});
