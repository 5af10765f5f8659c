import { severalSources } from "../../model/reading.js";
import type { Slot } from "../../model/shape.js";
import type { Tag, TagFault } from "../../model/tag.js";
import { isDefined } from "../../support/collections.js";
import { emptiesOf } from "../absence/absence.js";
import { memberJob } from "../core/derive.js";
import type { Job, Landing, NamedFunction, Settings, Side } from "../core/job.js";
import { functionsNamed } from "../functions/functions.js";
import { noteApplied } from "../scope/used-settings.js";

/** Why a field of this type cannot be keyed `...`. */
export function spreadFault({ shape }: Slot): TagFault {
  const reason: string = shape.kind === "object" ? "it would be flattened into itself" : "it is not one object type";
  return { message: `... cannot flatten ${shape.text()}, as ${reason}`, help: "give the field a key instead" };
}

/** A function that a tag names is picked nowhere else, even if this direction does not call it. */
export function reserveFunctions({ planner, scope }: Job, tag: Tag | undefined): void {
  for (const name of [tag?.funcTo, tag?.funcFrom]) {
    if (name !== undefined) for (const fn of functionsNamed(scope, name)) planner.reserved.add(fn);
  }
}

/** The job for one field of an object, with what the two tags say. */
export function fieldJob(
  owner: Job,
  from: Side,
  to: Side,
  source: Tag | undefined,
  target: Tag | undefined,
  landing: Landing,
): Job {
  const { scope } = owner;
  reserveFunctions(owner, source);
  noteApplied(
    scope,
    source,
    "field",
    ...(target?.funcFrom === undefined || target.funcFrom === source?.funcTo ? (["funcTo"] as const) : []),
  );
  noteApplied(scope, target, "funcFrom");
  if (emptiesOf(from.slot.shape, false).length > 0 || target?.isRooted)
    for (const tag of [source, target]) noteApplied(scope, tag, "omitEmpty");
  const takesSources: boolean =
    target?.role === "whole" &&
    (target.isRooted === true ||
      (severalSources(scope.mapping) !== undefined && from.slot.shape.id === scope.from.slot.shape.id));
  const named: NamedFunction | undefined =
    target?.funcFrom !== undefined
      ? { name: target.funcFrom, place: target.place, takesSources }
      : source?.funcTo !== undefined
        ? { name: source.funcTo, place: source.place, takesSources: false }
        : undefined;
  const settings: Settings = {
    epoch: target?.epoch ?? source?.epoch ?? scope.options.epoch,
    fieldEpoch: target?.epoch ?? source?.epoch,
    encoding: target?.encoding ?? source?.encoding ?? scope.options.encoding,
    format: target?.format ?? source?.format,
    separator: target?.separator ?? source?.separator,
    mergeBy: target?.mergeBy ?? source?.mergeBy,
    compact: target?.compact || source?.compact,
    asIs: target?.asIs || source?.asIs,
    optional: target?.optional || source?.optional,
    named,
  };
  const own: Landing = source?.omitEmpty || target?.omitEmpty ? { ...landing, omitEmpty: true } : landing;
  return memberJob(owner, from, to, own, settings, [source, target].filter(isDefined));
}
