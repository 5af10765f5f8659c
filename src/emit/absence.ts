import { outcomeKey } from "../model/identity.js";
import type { Absence, Conversion, Empty, AbsentOutcome } from "../model/plan.js";
import { pathStep } from "../model/type-ref.js";
import { canThrow, isAsync, withoutNotes } from "../model/walk.js";
import { detached } from "./calls.js";
import { type Code, js, factsOf } from "./code.js";
import { type Frame, isPlacedAgain, parameterValue, placeArguments, type Value, withStable } from "./frame.js";
import { arrow, call, conditional, operand, operation } from "./layout.js";

/** A condition, and its opposite. */
export interface Condition {
  readonly holds: Code;
  readonly fails: Code;
}

/** When the value is absent in one way, and what then becomes of it. */
export interface Clause extends Condition {
  readonly outcome: AbsentOutcome;
}

type Absent = Extract<Conversion, { kind: "absent" }>;

const FALSY: readonly string[] = ["", false].map((value) => outcomeKey({ kind: "literal", value }));

export type Nullish = "null" | "undefined" | "either";

export function nullishTest(code: Code, kind: Nullish): Condition {
  return kind === "either"
    ? { holds: js`${code} == null`, fails: js`${code} != null` }
    : { holds: js`${code} === ${kind}`, fails: js`${code} !== ${kind}` };
}

export function emptyTest({ unit }: Frame, code: Code, empty: Empty): Condition {
  if ("test" in empty) {
    const holds: Code = call(unit.names.builtIn(empty.test), code);
    return { holds, fails: js`!${holds}` };
  }
  const { value, property } = empty;
  const [left, right] = [js`${code}${property === undefined ? "" : pathStep(property)}`, unit.names.constant(value)];
  return { holds: js`${left} === ${right}`, fails: js`${left} !== ${right}` };
}

export function anyOf(tests: readonly Condition[]): Condition {
  return {
    holds: operation("||", ...tests.map(({ holds }) => holds)),
    fails: operation("&&", ...tests.map(({ fails }) => fails)),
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

export function withClauses(frame: Frame, clauses: readonly Clause[], value: Value, otherwise: Code): Code {
  return clauses.reduceRight(
    (rest: Code, { holds, outcome }: Clause) => conditional(holds, outcomeCode(frame, outcome, value), rest),
    otherwise,
  );
}

export function outcomeCode({ unit: { names } }: Frame, outcome: AbsentOutcome, value: Value): Code {
  if (outcome.kind === "throw") return call(names.builtIn("failAbsent"), value.code, ...placeArguments(value));
  // A callback has no declared type, so an empty tuple would be an array.
  if (outcome.kind === "list" && outcome.isTuple && value.inCallback)
    return js`${names.builtIn("trimTuple")}<[]>(0, [])`;
  return outcome.kind === "omit" ? "undefined" : names.constant(outcome);
}

/** The value where the tests have passed. */
export function presentValue({ onUndefined }: Absence, value: Value): Value {
  return onUndefined === undefined ? value : { ...value, code: factsOf(value.code).narrowed ?? value.code };
}

/** Where only one of `null` and `undefined` is refused, the call that converts can do so, and name the places once. */
export function refusingLast({ unit }: Frame, conversion: Absent): Absent {
  const { absence, present } = conversion;
  const [onNull, onUndefined] = [absence.onNull, absence.onUndefined].map((one) =>
    one?.kind === "throw" ? undefined : one,
  );
  const isMixed: boolean = !!absence.onNull && !!absence.onUndefined && !onNull !== !onUndefined;
  if (!isMixed || absence.onEmpty || !readsValue(present) || !canThrow(present, unit.plan.traits)) return conversion;
  const refused: AbsentOutcome | undefined = onNull ? absence.onUndefined : absence.onNull;
  return {
    kind: "absent",
    absence: { ...absence, onNull, onUndefined, exact: true },
    present: { kind: "absent", absence: { ...absence, onNull: refused, onUndefined: refused }, present },
  };
}

function requiredExpression(frame: Frame, present: Conversion, value: Value): Code {
  const { names, plan } = frame.unit;
  const checked = (own: Value): Code =>
    frame.express(present, {
      ...own,
      code: call(names.builtIn("required"), own.code, ...placeArguments(own)),
      stable: false,
    });
  if (!isPlacedAgain(frame, present, value)) return checked(value);
  if (isAsync(present, plan.traits)) return withStable(frame, { ...value, stable: false }, true, checked);
  const convert: Code =
    detached(frame, withoutNotes(present)) ??
    arrow(["value"], frame.express(present, parameterValue("value", value.current)));
  return call(names.builtIn("requiredField"), convert, value.code, ...placeArguments(value));
}

/** Writes the tests for absent values around a conversion. The outcome "no key" is written as `undefined`. */
export function absentExpression(frame: Frame, conversion: Absent, value: Value): Code {
  const { absence, present } = refusingLast(frame, conversion);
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
  if (isUniform && only?.kind === "throw" && readsValue(present)) return requiredExpression(frame, present, value);
  if (isUniform && isAssigned && only !== undefined)
    return operation("??", operand(value.code), outcomeCode(frame, only, value));
  // `||` would also replace `NaN`, so it stands only for text and booleans.
  const areFalsy: boolean = absence.empties.every(
    (one) => "value" in one && !one.property && FALSY.includes(outcomeKey(one.value)),
  );
  const isReplaced: boolean = [onNull, onUndefined].every(
    (one) => one !== undefined && onEmpty !== undefined && isSame(one, onEmpty),
  );
  if (isAssigned && onEmpty !== undefined && onEmpty.kind !== "throw" && areFalsy && isReplaced)
    return operation("||", operand(value.code), operand(outcomeCode(frame, onEmpty, value)));
  return withStable(frame, value, isAsync(present, frame.unit.plan.traits), (own: Value) =>
    withClauses(
      frame,
      valueClauses(frame, absence, present, own),
      own,
      frame.express(present, presentValue(absence, own)),
    ),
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
  return outcome?.kind === "literal" && outcome.value === value && outcome.cast === undefined;
}
