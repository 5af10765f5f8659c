import type { Detail, Diagnostic } from "../../model/diagnostic.js";
import type { ConversionFunction } from "../../model/function.js";
import type { Converter, Traits } from "../../model/plan.js";
import type { TypeOracle } from "../../model/reading.js";
import { type Field, membersOf, type Shape, slotText } from "../../model/shape.js";
import { stepsOf } from "../../model/walk.js";
import { groupBy } from "../../support/collections.js";
import { reachableFrom } from "./graph.js";

interface Need {
  readonly fn: ConversionFunction;
  readonly field: Field;
}

/** The contexts of one converter are one object, so no caller could serve two that contradict each other. */
export function checkContexts(types: TypeOracle, traits: ReadonlyMap<Converter, Traits>): Diagnostic[] {
  return [...traits].flatMap(([converter, { context }]): Diagnostic[] => {
    if (converter.role !== "root" || context.length < 2) return [];
    return [...groupBy(needsOf(types, converter), ({ field }) => field.name)].flatMap(([name, needs]): Diagnostic[] => {
      const rivals: Need[] = needs.filter((one) => needs.some((other) => excludes(types, one.field, other.field)));
      return rivals.length === 0 ? [] : [clash(converter, name, rivals)];
    });
  });
}

function needsOf(types: TypeOracle, converter: Converter): Need[] {
  const functions: ConversionFunction[] = reachableFrom([converter])
    .flatMap(stepsOf)
    .flatMap((step) => (step.kind === "function" && step.context !== undefined ? [step.fn] : []));
  return [...new Set(functions)].flatMap((fn): Need[] => {
    const shape: Shape | undefined = types.contextOf(fn);
    return shape?.kind === "object" ? shape.members().fields.map((field) => ({ fn, field })) : [];
  });
}

/** Whether no value can have the types of both fields. Two object types always have a value in common. */
function excludes(types: TypeOracle, one: Field, other: Field): boolean {
  const [left, right] = [one.slot(), other.slot()];
  const canBeAbsent: boolean = (left.nullable && right.nullable) || (left.undefinable && right.undefinable);
  const isScalar = ({ kind }: Shape): boolean => kind === "scalar" || kind === "literal";
  const areApart = (a: Shape, b: Shape): boolean =>
    (isScalar(a) || isScalar(b)) && !types.accepts(a, b) && !types.accepts(b, a);
  return !canBeAbsent && membersOf(left.shape).every((a) => membersOf(right.shape).every((b) => areApart(a, b)));
}

function clash({ from, to, mapping }: Converter, name: string, rivals: readonly Need[]): Diagnostic {
  return {
    code: "name-clash",
    severity: "error",
    message: `the functions of ${from.label} -> ${to.label} share one context, but need different types for its ${name}`,
    place: rivals.at(-1)?.fn.place ?? mapping.place,
    details: rivals.map(({ fn, field }): Detail => ({
      label: "needs",
      text: `${name}: ${slotText(field.slot())} in ${fn.name}`,
      place: fn.place,
    })),
    help: `give ${name} one type in all of these contexts, or rename it in one`,
  };
}
