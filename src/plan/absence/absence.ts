import type { TextFormat } from "../../model/config.js";
import type { Finding } from "../../model/diagnostic.js";
import { emptyKey } from "../../model/identity.js";
import type { Absence, AbsentOutcome, Constant, Conversion, Empty } from "../../model/plan.js";
import type { TypeOracle } from "../../model/reading.js";
import type { Help } from "../../model/remedy.js";
import { isUntyped, membersOf, type Primitive, type Shape, slotText } from "../../model/shape.js";
import { hasOutcome } from "../../model/walk.js";
import {
  constantOf,
  KEPT_NULL,
  KEPT_UNDEFINED,
  literal,
  NULL,
  UNDEFINED,
  ZEROS,
  zeroValue,
} from "../core/constants.js";
import type { Handling, Job, Side } from "../core/job.js";
import { absentMembers } from "../enums/members.js";
import { errorFor, noted } from "../messages/problems.js";
import { advise, giveDefault, setOption, setTo } from "../messages/remedies.js";
import { isInstance } from "../tags/defaults.js";
import { ONEOF_TO_FIELDS } from "../unions/oneof.js";
import { keepsAbsent, keptForm } from "./keep.js";
import { standInFor, standInsOf } from "./stand-ins.js";

const OMIT: AbsentOutcome = { kind: "omit" };
const THROW: AbsentOutcome = { kind: "throw" };

/** Puts the handling of `null`, `undefined` and empty values around the conversion of a present one. */
export function withAbsence(job: Job, inner: Conversion | Handling): Conversion {
  const { slot } = job.from;
  const handling: Handling | undefined = inner.kind === "handling" ? inner : undefined;
  const present: Conversion = inner.kind === "handling" ? inner.conversion : inner;
  const decide = (kind: "null" | "undefined", isTaken: boolean = false): AbsentOutcome | undefined => {
    const outcome: AbsentOutcome = outcomeFor(job, kind);
    const isSettled: boolean = outcome === job.landing.default || (job.settings.update === "merge" && outcome === OMIT);
    return isTaken && (handling?.asLastResort ? outcome === THROW : !isSettled) ? undefined : outcome;
  };
  const empties: Empty[] = [
    ...(job.landing.omitEmpty
      ? emptiesOf(slot.shape, isDateTarget(job.planner.types, job.to, job.settings.format))
      : []),
    ...absentMembers(job, "from").map((member) => ({ value: constantOf(member) })),
    ...(present.kind === "converter" || isOptionalOneof(job, present) ? standInsOf(slot.shape, job.to.slot.shape) : []),
  ];
  // A `null` in a field of the type `T | undefined` is a value of `T`.
  const isOpen: boolean = membersOf(slot.shape).some(({ mayHoldAbsent }) => mayHoldAbsent);
  const keeps: boolean = keepsAbsent(job) && !job.landing.isPresent;
  const canBeNull: boolean | undefined = slot.nullable || keeps || (job.landing.isPrecaution && !isOpen);
  const onNull: AbsentOutcome | undefined = canBeNull ? decide("null", handling?.takesNull) : undefined;
  const absence: Absence = {
    onNull,
    onUndefined: slot.undefinable || keeps ? decide("undefined", handling?.takesUndefined) : undefined,
    onEmpty: empties.length > 0 ? decide("undefined") : undefined,
    empties: [...new Map(empties.map((empty) => [emptyKey(empty), empty])).values()],
    exact: isOpen || job.settings.update === "merge" || handling?.takesNull || handling?.takesUndefined,
    isPrecaution: job.landing.isPrecaution && empties.length === 0,
    dropsNullOf: dropsNull(job, onNull) ? job.from : undefined,
  };
  const kept: Conversion | undefined = keeps ? keptForm(job, absence, present) : undefined;
  if (kept !== undefined) return kept;
  const isKept = (outcome: AbsentOutcome | undefined, kept: Constant): boolean =>
    outcome === undefined || (outcome === kept && present.kind === "assign");
  if (empties.length === 0 && isKept(absence.onNull, NULL) && isKept(absence.onUndefined, UNDEFINED)) return present;
  const conversion: Conversion = { kind: "absent", absence, present };
  return hasOutcome(absence, "throw") && present.kind !== "problem"
    ? noted(conversion, throwNotice(job, absence))
    : conversion;
}

/** Without `strictNullChecks`, a hand-written mapper would have copied such a `null`. */
export function dropsNull(
  { scope, from: { slot }, landing, settings }: Job,
  outcome: AbsentOutcome | undefined,
): boolean {
  // The tags ask for just that, and `on-null: keep` would change nothing in a reader.
  if (landing.omitEmpty || settings.compact || settings.isData) return false;
  const isDeclared: boolean = slot.nullable && !isUntyped(slot.shape);
  return scope.mapping.isLoose && scope.options.onNull === undefined && isDeclared && isMissing(outcome);
}

export function isMissing(outcome: AbsentOutcome | undefined): boolean {
  return outcome === OMIT || outcome === UNDEFINED;
}

/** A oneof with no case is an object with no field, unless the target can be absent. */
function isOptionalOneof({ to: { slot } }: Job, present: Conversion): boolean {
  return present.kind === "sequence" && present.first === ONEOF_TO_FIELDS && (slot.nullable || slot.undefinable);
}

/** Picks what an absent value becomes: the first outcome that the target's type allows. */
export function outcomeFor(job: Job, kind: "null" | "undefined"): AbsentOutcome {
  const {
    to,
    landing,
    settings: { update },
    scope,
  } = job;
  const { nullable, undefinable } = to.slot;
  const member = (): Constant | undefined => {
    const [only, another] = absentMembers(job, "to");
    return only && another === undefined ? constantOf(only, to.ref) : undefined;
  };
  const keeps: boolean = keepsAbsent(job);
  const last = (): AbsentOutcome =>
    member() ??
    standInFor(to.slot.shape, to.ref) ??
    (scope.options.onNull === "zero" ? zeroValue({ ...to.slot, undefinable: false }, to.ref) : undefined) ??
    THROW;
  if (update === "merge" && scope.options.onNull === "skip") return OMIT;
  if (keeps && update !== "merge" && landing.default !== undefined) return landing.default;
  if (kind === "null" && nullable) return NULL;
  const symbol = kind === "null" && to.slot.shape.kind === "json" ? to.slot.shape.nullSymbol?.() : undefined;
  if (symbol !== undefined) return { kind: "symbol", symbol };
  if (keeps && kind === "null") return KEPT_NULL;
  if (update === "merge") return kind === "undefined" ? OMIT : last();
  if (scope.options.fillNull && nullable && !landing.isInitialized) return landing.default ?? NULL;
  if (keeps) return landing.canOmit ? OMIT : undefinable ? UNDEFINED : KEPT_UNDEFINED;
  return landing.default ?? (landing.canOmit ? OMIT : undefinable ? UNDEFINED : nullable ? NULL : last());
}

/** Whether text that goes to this target stands for a date. */
export function isDateTarget(types: TypeOracle, { slot }: Side, format: TextFormat | undefined): boolean {
  return (
    format === "date" || format === "iso" || membersOf(slot.shape).some((member) => types.valueTypeOf(member)?.isDate)
  );
}

/** Returns the values of the type that `omitempty` counts as absent. Text that is to become a date has more of them. */
export function emptiesOf(shape: Shape, isDate: boolean): Empty[] {
  const zeros = (...bases: Primitive[]): Constant[] => bases.map((base) => literal(ZEROS[base]));
  const values = membersOf(shape).flatMap((member: Shape): Constant[] => {
    if (member.kind === "unknown" || member.kind === "json") return zeros("string", "number", "boolean");
    if (member.kind === "scalar") return member.template === undefined ? zeros(member.base) : [];
    return member.kind === "literal" && member.value === ZEROS[member.base] ? [constantOf(member)] : [];
  });
  const canBeText: boolean = membersOf(shape).some(
    (member) => isUntyped(member) || (member.kind === "scalar" && member.base === "string"),
  );
  return [...values.map((value) => ({ value })), ...(isDate && canBeText ? [{ test: "isZeroDate" } as const] : [])];
}

function throwNotice(job: Job, { onNull, onUndefined }: Absence): Finding | undefined {
  const { from, to, landing, scope } = job;
  const policy = scope.options.onNull;
  if (landing.quiet || from.slot.shape.kind === "unknown" || policy === "throw") return undefined;
  const kinds: string[] = [...(onNull === THROW ? ["null"] : []), ...(onUndefined === THROW ? ["missing"] : [])];
  const absent: string = kinds.join(" or ") || "empty";
  const remedy: Help = absenceRemedy(job);
  if (policy === "refuse")
    return errorFor(
      job,
      "no-conversion",
      advise`${remedy}, or ${setTo("onNull", "throw", "zero")}`,
      `it can be ${absent}, and on-null is refuse`,
    );
  if (policy === "zero")
    return errorFor(
      job,
      "no-conversion",
      advise`${remedy}, or ${setTo("onNull", "throw")}`,
      `it can be ${absent}, and ${slotText(to.slot)} has no zero value`,
    );
  return {
    code: "nullable-source",
    severity: "warning",
    message: `${from.path} can be ${absent} but ${to.path} cannot, so the converter then throws`,
    place: from.place ?? to.place,
    help: scope.mapping.isLoose
      ? advise`set ${setOption("onNull", "keep")} to hand it on as it is, or ${remedy}`
      : advise`${remedy}, or ${setTo("onNull", "throw", "zero", "refuse")}`,
    about: { from, to },
    model: scope.from.label,
  };
}

/** Only a field can have a default or be left out, and in an update neither takes a `null`. */
function absenceRemedy({ landing, to, settings: { update } }: Job): Help {
  if (landing.canOmit === undefined || update !== undefined) return "let the target be null";
  return isInstance(to.slot.shape)
    ? "let the target field be null or optional"
    : advise`${giveDefault(to, "the target field")}, let it be null or optional`;
}
