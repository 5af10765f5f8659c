// decimal.js, big.js, bignumber.js, and the copies of them that other packages bundle.
import type { ValueStep, ValueType } from "../model/value-type.js";
import type { Library } from "./library.js";
import { BIGINT, NUMBER, STARTS_WITH_DIGIT, STRING } from "./primitives.js";

export const DECIMAL: ValueType = {
  name: "Decimal",
  declared: { names: ["Decimal", "Big", "BigNumber"], members: ["toFixed", "e"] },
  text: STARTS_WITH_DIGIT,
  isNumeral: true,
};

export const MAKE_DECIMAL: ValueStep = { call: "toDecimal", takesClass: true, keepsDigits: true };
const PRINT: ValueStep = { call: "decimalToString" };

export const DECIMALS: Library = {
  valueTypes: [DECIMAL],
  conversions: [
    { from: STRING, to: DECIMAL, steps: [MAKE_DECIMAL], rank: 0 },
    { from: NUMBER, to: DECIMAL, steps: [MAKE_DECIMAL], rank: 0 },
    { from: BIGINT, to: DECIMAL, steps: [MAKE_DECIMAL], rank: 0 },
    { from: DECIMAL, to: DECIMAL, steps: [PRINT, MAKE_DECIMAL], rank: 0 },
    { from: DECIMAL, to: STRING, steps: [PRINT], rank: 1 },
    { from: DECIMAL, to: BIGINT, steps: [{ call: "decimalToBigint" }], rank: 2 },
    { from: DECIMAL, to: NUMBER, steps: [{ call: "decimalToNumber" }], rank: 3 },
  ],
};
