// `trust` and `,as-is` assign a value that would otherwise be checked or rebuilt.
import type { MappingOptions } from "../../model/config.js";
import type { Finding } from "../../model/diagnostic.js";
import type { Conversion } from "../../model/plan.js";
import { callbacksOf } from "../../model/reading.js";
import { holdsOnlyUntyped, isUntyped, membersOf, type ObjectShape, type Shape } from "../../model/shape.js";
import type { Tag } from "../../model/tag.js";
import { inScope } from "../core/derive.js";
import type { Job, Scope } from "../core/job.js";
import { objectsIn, type Reached, walkTypes } from "../core/type-walk.js";
import { passingAsIs } from "../hidden/passages.js";
import { nestedEntryIn, readersWithin, searchHidden } from "../hidden/search.js";
import { functionRemedy, refuse } from "../messages/problems.js";
import { advise, withoutInTag, withoutOption } from "../messages/remedies.js";
import { useSetting } from "../scope/used-settings.js";
import { tagOf } from "../tags/effective-tag.js";

/** A field that is marked `,as-is`. */
export function asIs(job: Job): Conversion | undefined {
  if (!job.settings.asIs || job.settings.named !== undefined) return undefined;
  useSetting(job, "asIs");
  const [from, to] = [job.from.slot.shape, job.to.slot.shape];
  if (mayHold(from, to)) return atItsWord(job);
  if (job.planner.types.accepts(to, from)) return passingAsIs(job, { kind: "assign" });
  const reason: string = `it is marked as-is, but ${from.text()} is not assignable to ${to.text()}`;
  return refuse(
    job,
    "no-conversion",
    advise`remove ${withoutInTag([job.to, job.from], "as-is")}, or ${functionRemedy(job)}`,
    reason,
  );
}

/** Under `trust`, untyped data is the value of a field as it is. The mapping's own target is still built. */
export function trusted(job: Job): Conversion | undefined {
  const { scope, settings, from, to } = job;
  const target: Shape = to.slot.shape;
  if (!scope.options.trust || !mayHold(from.slot.shape, target) || settings.named !== undefined) return undefined;
  const isOwnTarget: boolean = to.field.keys.length === 0 && [...objectsIn(target, true)].length > 0;
  if (isOwnTarget || asksForConversion(job) || awaitsCallback(job) || needsRebuilding(job, target)) return undefined;
  scope.applied.add("trust");
  return atItsWord(job);
}

/** Whether the source is untyped data that could be a value of the target. A list of it is no model, nor a record a number. */
function mayHold(from: Shape, to: Shape): boolean {
  if (isUntyped(from)) return true;
  const kinds: Shape["kind"][] = from.kind === "array" ? ["array", "tuple"] : ["object", "record"];
  return holdsOnlyUntyped(from) && membersOf(to).some((member) => kinds.includes(member.kind) || isUntyped(member));
}

function asksForConversion({ settings, trail, to }: Job): boolean {
  const { format, fieldEpoch, compact, mergeBy, maker, isAskedFor } = settings;
  const isList: boolean = to.slot.shape.kind === "array" || to.slot.shape.kind === "set";
  return (
    (format ?? fieldEpoch ?? mergeBy ?? maker) !== undefined ||
    isAskedFor === true ||
    (compact === true && isList) ||
    trail.tags.some(({ encoding }) => encoding !== undefined)
  );
}

/** A callback of the mapper's signature counts as a named function for the values of a type parameter. */
function awaitsCallback({ scope, to }: Job): boolean {
  if (callbacksOf(scope.mapping).length === 0) return false;
  const reached: Reached[] = [...walkTypes(to.slot.shape, { entersPackages: false, entersAll: false })];
  return reached.some(({ shape }) => shape.mayHoldAbsent === true);
}

/** Hiding, entries of `fields`, and the tags that `trust` leaves in force hold inside a nested model too. */
function needsRebuilding(job: Job, target: Shape): boolean {
  const staysInForce = (tag: Tag | undefined): boolean =>
    (tag?.funcFrom ?? tag?.format ?? tag?.separator ?? tag?.default ?? tag?.epoch ?? tag?.encoding) !== undefined;
  const hasTag = (owner: ObjectShape): boolean =>
    owner.members().fields.some((field) => staysInForce(tagOf(job.scope, "to", owner, field)));
  // A hidden field that no converter can get at is left to the audit, which refuses it.
  const hides = (scope: Scope): boolean =>
    searchHidden(inScope(job, scope), target, ["to"]).found.some(({ at }) => at.way === "open");
  return (
    [job.scope, ...readersWithin(job, target)].some(hides) ||
    nestedEntryIn(job, target) !== undefined ||
    [...objectsIn(target, false)].some(hasTag)
  );
}

function atItsWord(job: Job): Conversion {
  const [from, to] = [job.from.slot.shape, job.to.slot.shape];
  const through = from.kind === "unknown" ? undefined : "unknown";
  const cast: Conversion = { kind: "cast", to: job.to.ref, through, isUnchecked: true };
  const { types } = job.planner;
  return passingAsIs(job, from.id === types.any.shape.id || types.accepts(to, from) ? { kind: "assign" } : cast);
}

/** Reports what a mapping asks for that `trust` rules out. An inherited setting gives way to it. */
export function checkTrust({ scope, from }: Job): Finding[] {
  const { options, mapping, inverse } = scope;
  if (!options.trust || inverse) return [];
  const problem = (message: string, help: Finding["help"]): Finding[] => [
    { code: "bad-config", severity: "error", message, place: mapping.place, help },
  ];
  if (from.slot.shape.isForm)
    return problem(`trust cannot read ${from.path}, as a form holds only text and files`, "leave out trust");
  const checks: [key: keyof MappingOptions, asks: boolean, what: string][] = [
    ["onNull", options.onNull !== "keep" && options.onNull !== "skip", "absent values"],
    ["coerce", !options.coerce, "the types of values"],
    ["unmappedSource", options.unmappedSource === "error" && holdsOnlyUntyped(from.slot.shape), "unknown keys"],
  ];
  return checks.flatMap(([key, asks, what]) =>
    asks && mapping.config.written.includes(key)
      ? problem(
          `trust checks nothing, but this mapping asks for a check of ${what}`,
          advise`remove ${withoutOption("trust")} or ${withoutOption(key)}`,
        )
      : [],
  );
}
