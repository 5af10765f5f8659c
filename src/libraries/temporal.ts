// Temporal: the platform's, @js-temporal/polyfill, and temporal-polyfill, whose types are in temporal-spec.
import type { ValueConversion, ValueStep, ValueType } from "../model/value-type.js";
import type { Library } from "./library.js";
import { STARTS_WITH_DIGIT, STRING } from "./primitives.js";

const PACKAGES: readonly string[] = ["@js-temporal/polyfill", "temporal-polyfill", "temporal-spec"];
const DATED: Partial<ValueType> = { isDate: true, text: STARTS_WITH_DIGIT };

function classNamed(name: string, facts: Partial<ValueType> = {}): ValueType {
  return { name: `Temporal.${name}`, declared: { names: [name], packages: PACKAGES, namespace: "Temporal" }, ...facts };
}

const INSTANT: ValueType = classNamed("Instant", DATED);
const OTHERS: readonly ValueType[] = [
  classNamed("PlainDate", DATED),
  classNamed("PlainTime"),
  classNamed("PlainDateTime", DATED),
  classNamed("ZonedDateTime", DATED),
  classNamed("Duration"),
];

const MAKE_INSTANT: ValueStep = { call: "toTemporalInstant", takesClass: true };
const PARSE: ValueStep = { call: "stringToTemporal", takesClass: true };
const PRINT: ValueStep = { call: "temporalToString" };

export const TEMPORAL: Library = {
  valueTypes: [INSTANT, ...OTHERS],
  instants: [{ type: INSTANT, fromDate: MAKE_INSTANT, fromText: MAKE_INSTANT }],
  conversions: OTHERS.flatMap((type): ValueConversion[] => [
    { from: STRING, to: type, steps: [{ ...PARSE, loses: "the text comes back in its usual form" }] },
    { from: type, to: STRING, steps: [PRINT], rank: 1 },
    // Each implementation has classes of its own.
    { from: type, to: type, steps: [PRINT, PARSE], rank: 0 },
  ]),
  typeOnlyPackages: ["temporal-spec"],
};
