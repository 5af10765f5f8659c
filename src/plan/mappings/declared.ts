import type { Detail } from "../../model/diagnostic.js";
import type { AbsentOutcome, Conversion, Converter } from "../../model/plan.js";
import { isGenericMapping } from "../../model/reading.js";
import type { Help } from "../../model/remedy.js";
import { isUntyped, type Shape } from "../../model/shape.js";
import { outcomeFor } from "../absence/absence.js";
import { mayCallFunctions } from "../absence/absent-results.js";
import { isRoot, type Job, type Scope, variantOf } from "../core/job.js";
import { sequence } from "../functions/functions.js";
import { refuse } from "../messages/problems.js";
import { advise, bareTag } from "../messages/remedies.js";
import { hasDisguisedParts } from "../orm/tracked-documents.js";
import { behaviourKey } from "../scope/scope-key.js";
import { demandsOn, needsOwnIssues, privateCopy } from "./private-copy.js";

/** The converter that a mapping declares for this pair. */
export function declaredConverter(job: Job): Conversion | undefined {
  const { planner, from, to } = job;
  if (isRoot(job) || job.settings.named !== undefined || variantOf(job).fixed !== undefined) return undefined;
  if (job.settings.maker !== undefined || job.scope.isCopy) return undefined;
  // An update merges nested objects where it can, whatever else converts them.
  if (job.settings.update === "merge" && to.slot.shape.kind === "object" && from.slot.shape.kind === "object")
    return undefined;
  const { shape } = from.slot;
  const hasOwn: boolean = shape.isKeyless?.() === true && planner.declared(shape, to.slot.shape, false).length > 0;
  const source: Shape = isUntyped(shape) && !hasOwn ? planner.types.unknown.shape : shape;
  const [converter, ...others] = nearestDeclared(job, planner.declared(source, to.slot.shape, false));
  if (converter === undefined) return undefined;
  const rivals: Converter[] = rivalsOf(job, converter, others);
  if (rivals.length > 0) {
    const help: Help = advise`move the one you mean into this mapping's destination and the others out of it, or name a function with ${bareTag(job.from, { option: "func-to" })}`;
    return refuseRivals(job, [converter, ...rivals], help, "several mappings declare a converter for this pair");
  }
  const isCallable: boolean =
    demandsOn(job, converter).callers.length === 0 && !hasDisguisedParts(from) && !needsOwnIssues(job, converter);
  const call: Conversion = isCallable ? { kind: "converter", converter } : privateCopy(job, converter);
  return presentResult(job, converter, call);
}

/** Returns those of the others that would give other values than the converter. */
export function rivalsOf({ planner }: Job, converter: Converter, others: readonly Converter[]): Converter[] {
  const keyOf = (one: Converter): string => behaviourKey(planner.jobOf(one).scope);
  return others.filter((other) => keyOf(other) !== keyOf(converter));
}

export function refuseRivals(job: Job, tied: readonly Converter[], help: Help, reason: string): Conversion {
  return refuse(job, "ambiguous-function", help, reason, tied.map(mappingDetail));
}

export function mappingDetail({ mapping }: Converter): Detail {
  return { label: "fits", text: `${mapping.from.label} -> ${mapping.to.label}`, place: mapping.place };
}

/**
 * Given a value, a converter returns one, even if its type allows `null` for an absent argument. Only one that chooses
 * among the members of a union can hand on the `null` of a function.
 */
export function presentResult(job: Job, converter: Converter, call: Conversion): Conversion {
  const { from, to } = job;
  const { nullable, undefinable } = converter.to.slot;
  const chooses: boolean =
    [from, to].some(({ slot }) => slot.shape.kind === "union") && mayCallFunctions(job.planner.jobOf(converter));
  const outcome = (kind: "null" | "undefined"): AbsentOutcome => (chooses ? outcomeFor(job, kind) : { kind: "throw" });
  const [onNull, onUndefined] = [outcome(nullable ? "null" : "undefined"), outcome(undefinable ? "undefined" : "null")];
  const present: Conversion =
    (nullable || undefinable) && to.slot.shape.kind !== "unknown"
      ? { kind: "absent", absence: { onNull, onUndefined, empties: [] }, present: { kind: "assign" } }
      : { kind: "assign" };
  return sequence(call, present);
}

/** Of several declared converters, returns this mapping's own, or else those of its destination, or else all. */
export function nearestDeclared(job: Job, all: readonly Converter[]): readonly Converter[] {
  const scope: Scope = job.scope.base ?? job.scope;
  // Another mapping's generic converter needs arguments, which only `genericConverter` gives it.
  return nearestOf(
    scope,
    all.filter(({ mapping }) => mapping === scope.mapping || !isGenericMapping(mapping)),
  );
}

export function nearestOf(scope: Scope, converters: readonly Converter[]): readonly Converter[] {
  const own = converters.filter(({ mapping }) => mapping === scope.mapping);
  const near = converters.filter(({ mapping }) => mapping.destination === scope.mapping.destination);
  return own.length > 0 ? own.slice(0, 1) : near.length > 0 ? near : converters;
}
