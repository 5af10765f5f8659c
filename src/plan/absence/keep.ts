// Under `on-null: keep` any value may be absent, whatever its type says, and then goes on as it is.
import type { Absence, AbsentOutcome, Conversion } from "../../model/plan.js";
import { membersOf, type Shape } from "../../model/shape.js";
import { NEVER, slotRef, type TypeRef } from "../../model/type-ref.js";
import { withoutNotes } from "../../model/walk.js";
import type { Job } from "../core/job.js";

const OBJECTS: readonly Shape["kind"][] = ["object", "array", "tuple", "set", "map", "record"];

export function keepsAbsent({ scope: { options }, settings }: Job): boolean {
  return (options.onNull === "keep" || options.trust) && !settings.isChecked;
}

/** Returns the short form of the absence, if it hands `null` and `undefined` on. */
export function keptForm(job: Job, absence: Absence, present: Conversion): Conversion | undefined {
  const { onNull, onUndefined, onEmpty, empties } = absence;
  const isUndefined: boolean = onUndefined?.kind === "omit" || isLiteral(onUndefined, undefined);
  const { kind } = withoutNotes(present);
  // Any other test for an empty value needs a present one.
  const areCompared: boolean = empties.every((empty) => "value" in empty && empty.property === undefined);
  if (!isLiteral(onNull, null) || !isUndefined || !areCompared || kind === "merge") return undefined;
  const { shape } = job.from.slot;
  const isObject: boolean = !shape.mayHoldAbsent && membersOf(shape).every(isTestedByTruth);
  const cast: TypeRef | undefined = kind === "assign" || isObject ? castFor(job) : undefined;
  const needsNoTest: boolean = kind === "cast" || (kind === "assign" && cast === undefined);
  const kept: Conversion = needsNoTest ? present : { kind: "kept", present, cast, isObject };
  // A field that is marked `,optional` gets no key for a missing value, where any other is a plain copy.
  const isMarked: boolean = job.settings.optional === true && onUndefined?.kind === "omit";
  const omits: boolean = isMarked || job.settings.update === "merge" || onEmpty?.kind === "omit";
  if (!omits && onEmpty === undefined) return kept;
  const rest: Absence = { onUndefined: omits ? onUndefined : undefined, onEmpty, empties, exact: true };
  return { kind: "absent", absence: rest, present: kept };
}

/** The compiler takes a thenable in a condition for a forgotten `await`. */
function isTestedByTruth(shape: Shape): boolean {
  return OBJECTS.includes(shape.kind) && !(shape.kind === "object" && shape.members().methods.includes("then"));
}

/** Returns the type to cast a kept value to, if some strictness would refuse an absent value that it declares. */
function castFor({ planner, from, to, landing, settings }: Job): TypeRef | undefined {
  const [source, target] = [from.slot, to.slot];
  if (source.shape.id === planner.types.any.shape.id || (target.shape.kind === "unknown" && target.nullable))
    return undefined;
  const takesUndefined: boolean = settings.update === "merge" || (target.undefinable && !landing.canOmit);
  if ((target.nullable || !source.nullable) && (takesUndefined || !source.undefinable)) return undefined;
  return source.shape.kind === "never" ? NEVER : slotRef(to.ref, { nullable: target.nullable, undefinable: false });
}

function isLiteral(outcome: AbsentOutcome | undefined, value: null | undefined): boolean {
  return outcome?.kind === "literal" && outcome.value === value;
}
