import { Decimal } from "decimal.js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bigintToNumber, bigintToString, numberToBigint, stringToBigint } from "../../converts/bigint.js";
import { booleanToNumber, booleanToString, numberToBoolean, stringToBoolean } from "../../converts/boolean.js";
import { decimalToBigint, decimalToNumber, decimalToString, toDecimal } from "../../converts/decimal.js";
import { numberToString, stringToNumber } from "../../converts/number.js";
import { isSameNumeral } from "../../converts/numeral.js";
import { finiteNumbers, forAll, refuses, textOf } from "./support.js";

const signs = fc.constantFrom("", "-", "+");
const digits = (min, max) => textOf("0123456789", min, max);

describe("number", () => {
  test("accepts a sign, a fraction, an exponent and spaces around", () => {
    const texts = [
      "0",
      "-0",
      "+7",
      "007",
      "-1.50",
      ".5",
      "5.",
      "1e3",
      "1E-3",
      " 12\n",
      "0e999",
      "1e23",
      "9007199254740992",
    ];
    expect(texts.map(stringToNumber)).toEqual([0, -0, 7, 7, -1.5, 0.5, 5, 1000, 0.001, 12, 0, 1e23, 2 ** 53]);
    expect(stringToNumber("0.1234567890123456789")).toBe(0.12345678901234568);
  });

  test("refuses other text", () => {
    refuses(stringToNumber, TypeError, [
      "",
      " ",
      "-",
      ".",
      "-.",
      "0x10",
      "0b1",
      "12px",
      "1,5",
      "1_000",
      "1 2",
      "1.2.3",
    ]);
    refuses(stringToNumber, TypeError, ["--1", "1e", "e1", "NaN", "Infinity", "١٢", 12]);
    expect(() => stringToNumber("12px")).toThrow('"12px" is not a number');
  });

  test("refuses a value that would change", () => {
    refuses(stringToNumber, RangeError, ["9007199254740993", "-9007199254740993", "9007199254740993.0"]);
    refuses(stringToNumber, RangeError, ["9.007199254740993e15", "1e309", "1e-400"]);
    refuses(numberToString, TypeError, [NaN, Infinity, -Infinity, "1"]);
  });

  test("parses as Number does, on both sides of the short path's limit", () => {
    const texts = fc.tuple(signs, digits(1, 15), fc.option(digits(0, 15)));
    forAll(
      texts,
      ([sign, whole, fraction]) => {
        const text = sign + whole + (fraction === null ? "" : `.${fraction}`);
        expect(stringToNumber(text)).toBe(Number(text));
      },
      2000,
    );
  });

  test("takes short text exactly when Number does", () => {
    forAll(textOf("019.-+ /:", 0, 5), (text) => {
      if (text.trim() === "" || Number.isNaN(Number(text))) refuses(stringToNumber, TypeError, [text]);
      else expect(stringToNumber(text)).toBe(Number(text));
    });
  });

  test("writes as String does, and reads every finite number back", () => {
    forAll(finiteNumbers, (value) => {
      expect(numberToString(value)).toBe(String(value));
      expect(stringToNumber(numberToString(value))).toBe(value + 0);
    });
  });
});

describe("bigint", () => {
  test("takes integers only", () => {
    expect([" 12 ", "+3", "-007", "9007199254740993"].map(stringToBigint)).toEqual([12n, 3n, -7n, 9007199254740993n]);
    refuses(stringToBigint, TypeError, ["", " ", "-", "1.5", "1e3", "0x10", "1n"]);
    refuses(numberToBigint, TypeError, [1.5, NaN, Infinity, "1"]);
    refuses(bigintToString, TypeError, [1, "1"]);
  });

  test("ends at the safe range, and at 10,000 digits", () => {
    expect(numberToBigint(1 - 2 ** 53)).toBe(1n - 2n ** 53n);
    expect(bigintToNumber(2n ** 53n - 1n)).toBe(2 ** 53 - 1);
    refuses(numberToBigint, RangeError, [2 ** 53, -(2 ** 53)]);
    refuses(bigintToNumber, RangeError, [2n ** 53n, -(2n ** 53n), 10n ** 400n]);
    expect(stringToBigint(`-${"9".repeat(10_000)}`)).toBe(1n - 10n ** 10_000n);
    refuses(stringToBigint, RangeError, ["9".repeat(10_001)]);
  });

  test("reads back what it writes", () => {
    forAll(fc.bigInt(), (value) => expect(stringToBigint(bigintToString(value))).toBe(value), 100);
  });
});

test("boolean takes five pairs of words in any case, and 1 and 0", () => {
  for (const text of ["true", "TRUE", "1", "Yes", " on ", "t"]) expect(stringToBoolean(text), text).toBe(true);
  for (const text of ["false", "False", "0", "NO", "oFF\n", "F"]) expect(stringToBoolean(text), text).toBe(false);
  expect([1, 0].map(numberToBoolean)).toEqual([true, false]);
  expect([true, false].map(booleanToString)).toEqual(["true", "false"]);
  expect([true, false].map(booleanToNumber)).toEqual([1, 0]);
  refuses(stringToBoolean, TypeError, ["", "y", "tr", "2", "01", "constructor", true]);
  refuses(numberToBoolean, TypeError, [2, -1, 0.5, NaN, "1"]);
  refuses(booleanToString, TypeError, ["false", 0]);
  refuses(booleanToNumber, TypeError, ["false", 0]);
});

describe("decimal", () => {
  const parse = (value) => toDecimal(value, Decimal);
  const numerals = fc
    .tuple(signs, digits(1, 30), digits(0, 30), fc.integer({ min: -400, max: 400 }))
    .map(([sign, whole, fraction, power]) => `${sign}${whole}.${fraction}e${power}`);

  test("is made from text, a number or a bigint, and written with no exponent", () => {
    expect(parse("1")).toBeInstanceOf(Decimal);
    const texts = [" +1.50 ", "-1e-9", "0e999999999", 0.1, 1e21, 9007199254740993n].map(parse).map(decimalToString);
    expect(texts).toEqual(["1.5", "-0.000000001", "0", "0.1", "1000000000000000000000", "9007199254740993"]);
  });

  test("refuses what decimal.js itself would take", () => {
    refuses(parse, TypeError, ["0x10", "1_000", "NaN", "Infinity", NaN, Infinity]);
    refuses(parse, RangeError, ["1e999999999", "1e-999999999"]);
    refuses(decimalToString, TypeError, [new Decimal(NaN), new Decimal(-Infinity), 1.5]);
    refuses(decimalToString, RangeError, [new Decimal("1e999999999")]);
  });

  test("refuses a value that would change", () => {
    const Narrow = Decimal.clone({ minE: -5, maxE: 5 });
    refuses((text) => toDecimal(text, Narrow), RangeError, ["1e6", "0.000001"]);
    const inexact = ["9007199254740993", "0.1234567890123456789", "1e309", "1e-400"];
    refuses(decimalToNumber, RangeError, inexact.map(parse));
    refuses(decimalToBigint, TypeError, [parse("1.5")]);
    expect(decimalToBigint(parse("-1.0e30"))).toBe(-(10n ** 30n));
  });

  test("keeps every digit", () => {
    forAll(numerals, (text) => expect(new Decimal(decimalToString(parse(text))).equals(text)).toBe(true), 200);
    forAll(finiteNumbers, (value) => expect(decimalToNumber(parse(value))).toBe(value + 0), 200);
  });

  test("numerals are the same exactly when decimal.js finds them equal", () => {
    const short = fc
      .tuple(signs, textOf("01", 1, 2), fc.constantFrom("", ".", ".0", ".1", ".10"), fc.constantFrom("", "e1", "E-1"))
      .map((parts) => parts.join(""));
    forAll(fc.tuple(short, short), ([a, b]) => expect(isSameNumeral(a, b)).toBe(new Decimal(a).equals(b)));
  });
});
