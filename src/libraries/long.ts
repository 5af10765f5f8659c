// The 64-bit integer of long.js, and bson's copy of it.
import type { ValueStep, ValueType } from "../model/value-type.js";
import { DECIMAL, MAKE_DECIMAL } from "./decimal.js";
import type { Library } from "./library.js";
import { BIGINT, NUMBER, STARTS_WITH_DIGIT, STRING } from "./primitives.js";

export const LONG: ValueType = {
  name: "Long",
  declared: { names: ["Long"], packages: ["long", "bson"] },
  text: STARTS_WITH_DIGIT,
  isNumeral: true,
  isReadFromFields: true,
};

export const MAKE_LONG: ValueStep = { call: "toLong", takesClass: true };
export const READ_LONG: ValueStep = { call: "longToBigint" };

export const LONGS: Library = {
  valueTypes: [LONG],
  conversions: [
    { from: STRING, to: LONG, steps: [{ call: "stringToBigint" }, MAKE_LONG], rank: 1 },
    { from: NUMBER, to: LONG, steps: [{ call: "numberToBigint" }, MAKE_LONG], rank: 2 },
    { from: BIGINT, to: LONG, steps: [MAKE_LONG], rank: 0 },
    { from: DECIMAL, to: LONG, steps: [{ call: "decimalToBigint" }, MAKE_LONG], rank: 4 },
    { from: LONG, to: LONG, steps: [READ_LONG, MAKE_LONG], rank: 0 },
    { from: LONG, to: BIGINT, steps: [READ_LONG], rank: 1 },
    { from: LONG, to: STRING, steps: [READ_LONG, { call: "bigintToString" }], rank: 2 },
    { from: LONG, to: DECIMAL, steps: [READ_LONG, MAKE_DECIMAL], rank: 3 },
    { from: LONG, to: NUMBER, steps: [READ_LONG, { call: "bigintToNumber" }], rank: 4 },
  ],
};
