import { outcomeKey } from "../model/identity.js";
import type { Absence, Conversion, Empty, AbsentOutcome } from "../model/plan.js";
import { pathStep } from "../model/type-ref.js";
import { isAsync, withoutNotes } from "../model/walk.js";
import { type Frame, operand, placeArguments, type Value, withStable } from "./frame.js";
import { call, conditional } from "./layout.js";

/** A condition, and its opposite. */
export interface Condition {
  readonly holds: string;
  readonly fails: string;
}

/** When the value is absent in one way, and what then becomes of it. */
export interface Clause extends Condition {
  readonly outcome: AbsentOutcome;
}

export type Nullish = "null" | "undefined" | "either";

export function nullishTest(code: string, kind: Nullish): Condition {
  return kind === "either"
    ? { holds: `${code} == null`, fails: `${code} != null` }
    : { holds: `${code} === ${kind}`, fails: `${code} !== ${kind}` };
}

export function emptyTest({ unit }: Frame, code: string, empty: Empty): Condition {
  if ("test" in empty) {
    const holds: string = call(unit.names.builtIn(empty.test), code);
    return { holds, fails: `!${holds}` };
  }
  const { value, property } = empty;
  const [left, right] = [code + (property === undefined ? "" : pathStep(property)), unit.names.constant(value)];
  return { holds: `${left} === ${right}`, fails: `${left} !== ${right}` };
}

export function anyOf(tests: readonly Condition[]): Condition {
  const enclose = (code: string): string => (tests.length > 1 && code.includes(" || ") ? `(${code})` : code);
  return {
    holds: tests.map(({ holds }) => holds).join(" || "),
    fails: tests.map(({ fails }) => enclose(fails)).join(" && "),
  };
}

export function allOf(tests: readonly Condition[]): Condition {
  const { holds, fails } = anyOf(tests.map((test) => ({ holds: test.fails, fails: test.holds })));
  return { holds: fails, fails: holds };
}

/** The tests in their order, with neighbours of one outcome joined. */
export function clausesOf(
  { onNull, onUndefined, onEmpty, exact }: Absence,
  test: (kind: Nullish) => Condition,
  empty?: () => Condition,
): Clause[] {
  const only: AbsentOutcome | undefined = onNull ?? onUndefined;
  const isOne: boolean = onNull === undefined || onUndefined === undefined ? !exact : isSame(onNull, onUndefined);
  const steps: [AbsentOutcome | undefined, () => Condition][] = isOne
    ? [[only, (): Condition => test("either")]]
    : [
        [onUndefined, (): Condition => test("undefined")],
        [onNull, (): Condition => test("null")],
      ];
  if (empty !== undefined) steps.push([onEmpty, empty]);
  const clauses: Clause[] = [];
  for (const [outcome, make] of steps) {
    if (outcome === undefined) continue;
    const last: Clause | undefined = clauses.at(-1);
    if (last !== undefined && isSame(last.outcome, outcome))
      clauses.splice(-1, 1, { ...anyOf([last, make()]), outcome });
    else clauses.push({ ...make(), outcome });
  }
  return clauses;
}

export function valueClauses(frame: Frame, absence: Absence, present: Conversion, { code }: Value): Clause[] {
  const { onNull, onUndefined, empties } = absence;
  // A null that stays null needs no test when the rest is assigned.
  const passes: boolean = present.kind === "assign" && isLiteral(onNull, null) && !isLiteral(onUndefined, null);
  const own: Absence = passes ? { ...absence, onNull: undefined, exact: true } : absence;
  return clausesOf(
    own,
    (kind) => nullishTest(code, kind),
    () => anyOf(empties.map((empty) => emptyTest(frame, code, empty))),
  );
}

export function withClauses(frame: Frame, clauses: readonly Clause[], value: Value, otherwise: string): string {
  return clauses.reduceRight(
    (rest: string, { holds, outcome }: Clause) => conditional(holds, outcomeCode(frame, outcome, value), rest),
    otherwise,
  );
}

export function outcomeCode({ unit: { names } }: Frame, outcome: AbsentOutcome, value: Value): string {
  if (outcome.kind === "throw") return call(names.builtIn("failAbsent"), value.code, ...placeArguments(value));
  // A callback has no declared type, so an empty tuple would be an array.
  if (outcome.kind === "list" && outcome.isTuple && value.inCallback) return `${names.builtIn("trimTuple")}<[]>(0, [])`;
  return outcome.kind === "omit" ? "undefined" : names.constant(outcome);
}

/** Writes the tests for absent values around a conversion. The outcome "no key" is written as `undefined`. */
export function absentExpression(frame: Frame, absence: Absence, present: Conversion, value: Value): string {
  const { onNull, onUndefined, onEmpty, exact } = absence;
  const only: AbsentOutcome | undefined = onNull ?? onUndefined;
  const isUniform: boolean =
    onEmpty === undefined && (onNull === undefined || onUndefined === undefined ? !exact : isSame(onNull, onUndefined));
  const isAssigned: boolean = present.kind === "assign";
  const isUndefined = (outcome: AbsentOutcome | undefined): boolean =>
    outcome === undefined || outcome.kind === "omit" || isLiteral(outcome, undefined);
  if (
    isAssigned &&
    onEmpty === undefined &&
    isUndefined(onUndefined) &&
    (onNull === undefined || isLiteral(onNull, null))
  )
    return value.code;
  if (isUniform && only?.kind === "throw" && readsValue(present)) {
    const code: string = call(frame.unit.names.builtIn("required"), value.code, ...placeArguments(value));
    return frame.express(present, { ...value, code, stable: false });
  }
  if (isUniform && isAssigned && only !== undefined)
    return `${operand(value.code)} ?? ${outcomeCode(frame, only, value)}`;
  return withStable(frame, value, isAsync(present, frame.unit.plan.traits), (own: Value) =>
    withClauses(frame, valueClauses(frame, absence, present, own), own, frame.express(present, own)),
  );
}

/** Whether the conversion's code mentions its value. A constant does not, and would drop a check around that value. */
function readsValue(conversion: Conversion): boolean {
  const bare: Conversion = withoutNotes(conversion);
  if (bare.kind === "pick") return readsValue(bare.inner);
  return bare.kind === "sequence"
    ? readsValue(bare.first) && readsValue(bare.second)
    : bare.kind !== "constant" && bare.kind !== "incomplete";
}

function isSame(left: AbsentOutcome, right: AbsentOutcome): boolean {
  return outcomeKey(left) === outcomeKey(right);
}

function isLiteral(outcome: AbsentOutcome | undefined, value: null | undefined): boolean {
  return outcome?.kind === "literal" && outcome.value === value;
}
