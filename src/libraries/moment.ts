// Moment.js, whose instances moment-timezone shares.
import type { ValueType } from "../model/value-type.js";
import type { Library } from "./library.js";
import { STARTS_WITH_DIGIT } from "./primitives.js";

const INSTANT: ValueType = {
  name: "Moment",
  declared: { names: ["Moment"], packages: ["moment"], factory: "moment", guard: "isMoment" },
  text: STARTS_WITH_DIGIT,
  isDate: true,
  isMutable: true,
  canBeInvalid: true,
};

export const MOMENT: Library = {
  valueTypes: [INSTANT],
  instants: [{ type: INSTANT, fromDate: { call: "toInstant", takesClass: true }, hasZone: true }],
};
