// The platform's Date.
import type { ValueChoice, ValueStep, ValueType } from "../model/value-type.js";
import type { Library } from "./library.js";
import { NUMBER, STARTS_WITH_DIGIT, STRING } from "./primitives.js";

export const DATE: ValueType = {
  name: "Date",
  declared: { names: ["Date"], members: ["getTime", "toISOString"], isGlobal: true },
  text: STARTS_WITH_DIGIT,
  isDate: true,
  isMutable: true,
  reader: "readDate",
  canBeInvalid: true,
};

export const PARSE_DATE: ValueStep = { call: "stringToDate", loses: "the text comes back in UTC, to the millisecond" };

export const FROM_EPOCH: ValueChoice = {
  by: "epoch",
  steps: { seconds: { call: "secondsToDate" }, milliseconds: { call: "millisecondsToDate" } },
};

export const TO_EPOCH: ValueChoice = {
  by: "epoch",
  steps: {
    seconds: { call: "dateToSeconds", loses: "the milliseconds are cut" },
    milliseconds: { call: "dateToMilliseconds" },
  },
};

export const DATES: Library = {
  valueTypes: [DATE],
  conversions: [
    { from: STRING, to: DATE, steps: [PARSE_DATE] },
    { from: NUMBER, to: DATE, steps: [FROM_EPOCH] },
    { from: DATE, to: STRING, steps: [{ call: "dateToString" }], rank: 1 },
    { from: DATE, to: NUMBER, steps: [TO_EPOCH], rank: 2 },
  ],
};
