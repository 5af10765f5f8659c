// Luxon's DateTime, which @types/luxon declares.
import type { ValueType } from "../model/value-type.js";
import type { Library } from "./library.js";
import { STARTS_WITH_DIGIT } from "./primitives.js";

const DATE_TIME: ValueType = {
  name: "DateTime",
  declared: { names: ["DateTime"], packages: ["luxon"], guard: "isDateTime" },
  text: STARTS_WITH_DIGIT,
  isDate: true,
  canBeInvalid: true,
};

export const LUXON: Library = {
  valueTypes: [DATE_TIME],
  instants: [{ type: DATE_TIME, fromDate: { call: "toLuxonDateTime", takesClass: true }, hasZone: true }],
};
