import type { Conversion, FieldPlan, GroupInput, Step } from "../model/plan.js";
import { severalSources } from "../model/reading.js";
import { isIdentifier, pathStep, quote } from "../model/type-ref.js";
import type { TypeRef } from "../model/type-ref.js";
import { canOmit, hasOutcome, withoutNotes } from "../model/walk.js";
import {
  allOf,
  anyOf,
  type Clause,
  clausesOf,
  emptyTest,
  type Nullish,
  nullishTest,
  presentValue,
  refusingLast,
  type Condition,
  valueClauses,
  withClauses,
} from "./absence.js";
import { type Code, concat, js } from "./code.js";
import { indexStep } from "./exemptions.js";
import { below, CONTEXT, type Frame, FROM, type Value } from "./frame.js";
import { call, conditional, operand, operation } from "./layout.js";
import { takesSeveral } from "./signature.js";

/** A field's value, and the condition under which it has one. */
export interface FieldCode {
  readonly value: Value;
  readonly code: Code;
  readonly condition?: Code | undefined;
  /** Even then it may be `undefined`, which stands for no key. */
  readonly mayOmit: boolean;
}

export function isConditional({ source, conversion }: FieldPlan): boolean {
  return canOmit(conversion) || (source.kind === "group" && hasOutcome(source.absence, "omit"));
}

/** `asStatement` moves the test for "no key" out of the expression, where it can. */
export function fieldCode(frame: Frame, field: FieldPlan, owner: Value, asStatement: boolean): FieldCode {
  const { source } = field;
  const value: Value = valueOf(frame, field, owner);
  const conversion: Conversion = withoutNotes(field.conversion);
  const plain = (): FieldCode => ({ value, code: frame.express(conversion, value), mayOmit: canOmit(conversion) });
  const split = (clauses: readonly Clause[], present: Conversion, known: Value = value): FieldCode => {
    // Later tests may rely on the earlier ones, so only those at the start can move.
    const kept: number = asStatement ? clauses.findIndex(({ outcome }) => outcome.kind !== "omit") : 0;
    const [omitted, rest] = kept < 0 ? [clauses, []] : [clauses.slice(0, kept), clauses.slice(kept)];
    return {
      value,
      code: withClauses(frame, rest, value, frame.express(present, known)),
      condition: omitted.length === 0 ? undefined : anyOf(omitted).fails,
      mayOmit: canOmit(present) || rest.some(({ outcome }) => outcome.kind === "omit"),
    };
  };
  if (source.kind === "group" && source.absence !== undefined) {
    return split(
      clausesOf(source.absence, (kind) => allOf(source.inputs.map((input) => inputTest(frame, owner, input, kind)))),
      conversion,
    );
  }
  if (!asStatement || conversion.kind !== "absent" || !value.stable || !hasOutcome(conversion.absence, "omit"))
    return plain();
  const { absence, present } = refusingLast(frame, conversion);
  return split(valueClauses(frame, absence, present, value), present, presentValue(absence, value));
}

function inputTest(frame: Frame, owner: Value, { steps, empties }: GroupInput, kind: Nullish): Condition {
  const code: Code = operand(access(frame, owner.code, steps).code);
  return anyOf([nullishTest(code, kind), ...empties.map((empty) => emptyTest(frame, code, empty))]);
}

export function valueOf(frame: Frame, { name, write, accessors, source }: FieldPlan, owner: Value): Value {
  const target: string[] = write === "fields" || write === "rest" ? [] : [name];
  const held: Code | undefined = owner.current && js`${owner.current}${pathStep(accessors?.get ?? name)}`;
  const current: Code | undefined = held && accessors ? call(held) : held;
  if (source.kind === "caller") return { ...below(owner, js`${CONTEXT}${pathStep(name)}`, [], target), current };
  const steps: readonly Step[] = source.kind === "path" ? source.steps : [];
  const { code, stable } = access(
    frame,
    source.kind === "data" ? (owner.data ?? keptData(frame, owner, source.type)) : owner.code,
    steps,
  );
  return {
    ...below(
      owner,
      code,
      steps.flatMap((step) => step.path ?? [step.name]),
      target,
    ),
    stable,
    current,
    data: undefined,
  };
}

/** Returns what the steps reach in a value. It lands in the same place of the target. */
export function partValue(frame: Frame, value: Value, steps: readonly Step[]): Value {
  const { code, stable } = access(frame, operand(value.code), steps);
  return {
    ...below(
      value,
      code,
      steps.flatMap((step) => step.path ?? [step.name]),
      [],
    ),
    stable: stable && value.stable,
  };
}

/** Inside a nested target, a reader's whole data is found with the fields that were read from it. */
function keptData({ unit: { names } }: Frame, owner: Value, type: TypeRef): Code {
  return call(js`${names.builtIn("dataOf")}${names.typeArguments([type])}`, owner.code);
}

function access({ unit, converter }: Frame, root: Code, steps: readonly Step[]): Pick<Value, "code" | "stable"> {
  const sources = root === FROM && takesSeveral(converter) ? severalSources(converter.mapping) : undefined;
  let code: Code = root;
  let narrowed: Code = root;
  let stable: boolean = true;
  const nullTests: Code[] = [];
  for (const { name, read, afterAbsent, passesNull, through } of steps) {
    const parameter = code === root ? sources?.find(({ symbol }) => symbol.exported === name) : undefined;
    if (parameter !== undefined) code = narrowed = unit.names.value(parameter.symbol);
    else if (read === "absent") code = narrowed = "undefined";
    else if (read === "own") code = call(unit.names.builtIn("ownField"), code, quote(name));
    else {
      const step: string = read === "index" ? indexStep(unit.names, name) : pathStep(name);
      const optional: string = read !== "index" && isIdentifier(name) ? "?" : "?.";
      code = js`${code}${afterAbsent ? optional : ""}${step}${read === "method" ? "()" : ""}`;
      narrowed = js`${narrowed}${step}`;
    }
    if (through !== undefined) code = call(unit.names.builtIn(through), code);
    stable &&= read !== "own" && read !== "method" && through === undefined;
    if (passesNull) nullTests.push(js`${code} === null`);
  }
  if (nullTests.length > 0) return { code: conditional(operation("||", ...nullTests), "null", code), stable: false };
  return { code: stable && steps.some(({ afterAbsent }) => afterAbsent) ? concat([code], { narrowed }) : code, stable };
}
