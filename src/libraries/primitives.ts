// Strings, numbers, bigints and booleans.
import type { Primitive } from "../model/shape.js";
import type { ValueStep, ValueType } from "../model/value-type.js";
import type { Library } from "./library.js";

/** How the text of every number and every date starts. */
export const STARTS_WITH_DIGIT: RegExp = /^[+-]?\.?\d/;

export const STRING: ValueType = { name: "string", reader: "readString" };
export const NUMBER: ValueType = {
  name: "number",
  text: STARTS_WITH_DIGIT,
  isNumeral: true,
  reader: "readNumber",
  canBeInvalid: true,
};
export const BIGINT: ValueType = { name: "bigint", text: STARTS_WITH_DIGIT, isNumeral: true, reader: "readBigint" };
export const BOOLEAN: ValueType = {
  name: "boolean",
  text: /^(?:true|false|[tf01]|yes|no|on|off)$/i,
  reader: "readBoolean",
};

export const PRIMITIVE_TYPES: Readonly<Record<Primitive, ValueType>> = {
  string: STRING,
  number: NUMBER,
  bigint: BIGINT,
  boolean: BOOLEAN,
};

const PARSE_NUMBER: ValueStep = { call: "stringToNumber", loses: "the text comes back in its shortest form" };
const PARSE_BOOLEAN: ValueStep = { call: "stringToBoolean", loses: 'the text comes back as "true" or "false"' };

export const SCALARS: Library = {
  conversions: [
    { from: STRING, to: BIGINT, steps: [{ call: "stringToBigint" }], rank: 1 },
    { from: STRING, to: NUMBER, steps: [PARSE_NUMBER], rank: 2 },
    { from: STRING, to: BOOLEAN, steps: [PARSE_BOOLEAN] },
    { from: NUMBER, to: STRING, steps: [{ call: "numberToString", keepsDigits: true }], rank: 1 },
    { from: NUMBER, to: BIGINT, steps: [{ call: "numberToBigint" }], rank: 2 },
    { from: NUMBER, to: BOOLEAN, steps: [{ call: "numberToBoolean" }], rank: 3 },
    { from: BIGINT, to: STRING, steps: [{ call: "bigintToString" }], rank: 1 },
    { from: BIGINT, to: NUMBER, steps: [{ call: "bigintToNumber" }], rank: 2 },
    { from: BOOLEAN, to: STRING, steps: [{ call: "booleanToString" }] },
    { from: BOOLEAN, to: NUMBER, steps: [{ call: "booleanToNumber" }] },
  ],
};
