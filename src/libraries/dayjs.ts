// Day.js. Its `Dayjs` is a class only in the types.
import type { ValueType } from "../model/value-type.js";
import type { Library } from "./library.js";
import { STARTS_WITH_DIGIT } from "./primitives.js";

const INSTANT: ValueType = {
  name: "Dayjs",
  declared: { names: ["Dayjs"], packages: ["dayjs"], factory: "dayjs", guard: "isDayjs" },
  text: STARTS_WITH_DIGIT,
  isDate: true,
  canBeInvalid: true,
};

export const DAYJS: Library = {
  valueTypes: [INSTANT],
  instants: [{ type: INSTANT, fromDate: { call: "toInstant", takesClass: true }, hasZone: true }],
};
