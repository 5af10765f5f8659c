// The conversions that every library's instant has: with Date, text, numbers and each other instant.
import type { ValueChoice, ValueConversion, ValueStep } from "../model/value-type.js";
import { DATE, FROM_EPOCH, PARSE_DATE, TO_EPOCH } from "./date.js";
import type { InstantType } from "./library.js";
import { NUMBER, STRING } from "./primitives.js";

type Steps = ValueConversion["steps"];

const EPOCH_TO_TEXT: ValueChoice = {
  by: "epoch",
  steps: { seconds: { call: "epochSecondsToString" }, milliseconds: { call: "epochMillisecondsToString" } },
};

/** Returns the rows of these instants, except those that their libraries give themselves. */
export function instantConversions(all: readonly InstantType[], given: readonly ValueConversion[]): ValueConversion[] {
  const rows: ValueConversion[] = all.flatMap((one) => [
    ...commonRows(one),
    // Two object types that stand for one instant are converted field by field.
    ...all
      .filter((other) => other !== one || one.type.declared !== undefined)
      .map((other) => ({ from: one.type, to: other.type, steps: between(one, other), rank: rankOf(one, other) })),
  ]);
  return rows.filter((row) => !given.some(({ from, to }) => from === row.from && to === row.to));
}

function commonRows(instant: InstantType): ValueConversion[] {
  const { type, fromDate, fromText } = instant;
  return [
    { from: type, to: STRING, steps: [textOf(instant)], rank: fromText ? 1 : 2 },
    { from: type, to: DATE, steps: [dateOf(instant)], rank: fromText ? 2 : 1 },
    { from: type, to: NUMBER, steps: [dateOf(instant), TO_EPOCH], rank: 4 },
    { from: DATE, to: type, steps: [fromDate], rank: 3 },
    { from: STRING, to: type, steps: fromText ? [parsing(fromText)] : [PARSE_DATE, fromDate] },
    { from: NUMBER, to: type, steps: fromText ? [EPOCH_TO_TEXT, fromText] : [FROM_EPOCH, fromDate] },
  ];
}

function between(from: InstantType, to: InstantType): Steps {
  // A class takes its own instances as they are, so a copy keeps its zone.
  if (from === to) return [to.fromDate];
  return from.fromText && to.fromText ? [textOf(from), to.fromText] : [dateOf(from), to.fromDate];
}

function rankOf(from: InstantType, to: InstantType): number {
  return from === to || (from.fromText && to.fromText) ? 0 : 3;
}

function parsing(step: ValueStep): ValueStep {
  return { ...step, loses: "the text comes back in UTC, to the nanosecond" };
}

function dateOf(instant: InstantType): ValueStep {
  const step: ValueStep = instant.toDate ?? { call: "instantToDate" };
  return instant.fromText ? { ...step, loses: "what is finer than a millisecond is cut" } : zoneless(instant, step);
}

function textOf(instant: InstantType): ValueStep {
  return zoneless(instant, instant.toText ?? { call: "instantToString" });
}

function zoneless({ hasZone }: InstantType, step: ValueStep): ValueStep {
  return hasZone ? { ...step, loses: "the instant comes back in the default time zone" } : step;
}
