// Every job is made here, so that this file alone decides what one job hands on to the next.
import type { SideName } from "../../model/config.js";
import type { FieldPair } from "../../model/plugin.js";
import { holdsOnlyUntyped } from "../../model/shape.js";
import type { Tag } from "../../model/tag.js";
import {
  type BodyRequest,
  isRoot,
  type Job,
  type Landing,
  type Planner,
  type Position,
  presentSide,
  type Scope,
  type Settings,
  type Side,
  type Trail,
  type Variant,
  variantOf,
} from "./job.js";

const ROOT: Position = { kind: "root" };
const PART: Position = { kind: "part" };

/** Returns the job for the whole argument of a declared converter. */
export function rootJob(planner: Planner, scope: Scope, from: Side, to: Side): Job {
  const { epoch, encoding, update } = scope.options;
  const settings: Settings = { epoch, encoding, update: update ? "merge" : undefined };
  const trail: Trail = { depth: 0, within: [], tags: [] };
  const job: Job = { planner, scope, from, to, landing: {}, settings, position: ROOT, trail };
  const { shape } = from.slot;
  const isReader: boolean =
    holdsOnlyUntyped(shape) || shape.isForm === true || (shape.kind === "record" && to.slot.shape.kind === "object");
  return isReader ? asChecked(job) : job;
}

/** Returns the job for a field. Its tags give it new settings, and only being part of an update or a reader goes along. */
export function memberJob(
  owner: Job,
  from: Side,
  to: Side,
  landing: Landing,
  own: Omit<Settings, "update">,
  tags: readonly Tag[],
): Job {
  const { planner, scope, settings, trail } = owner;
  return {
    planner,
    scope,
    from,
    to,
    landing,
    settings: { update: settings.update, isChecked: settings.isChecked, ...own },
    position: PART,
    trail: { depth: trail.depth + 1, within: [], tags },
  };
}

/** Returns the job for what a collection holds. The field's settings go along, but an update replaces the items. */
export function innerJob(job: Job, from: Side, to: Side, landing: Landing = {}): Job {
  return {
    ...job,
    from,
    to,
    landing: { quiet: job.landing.quiet, ...landing },
    settings: {
      ...job.settings,
      maker: undefined,
      update: undefined,
      rebuilds: false,
      answered: job.settings.answered?.map((one) => ({ ...one, isSameValue: false })),
      mergeBy: undefined,
      isExactClass: false,
      isResult: false,
      skipsValueObjects: false,
    },
    position: PART,
    trail: { ...job.trail, depth: job.trail.depth + 1 },
  };
}

/** Returns the job for one of the types that the value or the target can have. */
export function narrowJob(job: Job, from: Side, to: Side): Job {
  const { settings, landing } = job;
  return {
    ...job,
    from,
    to,
    landing: { quiet: landing.quiet },
    settings: {
      ...settings,
      rebuilds: false,
      implied: settings.implied || isRoot(job),
      update: settings.update && "build",
    },
    position: isRoot(job) ? PART : job.position,
  };
}

/** Returns the job for the body of a converter. It keeps only the settings that can bear on that body. */
export function bodyJob(job: Job, { isByField, merges }: BodyRequest): Job {
  const { scope, from, to, landing, settings, trail } = job;
  // An update merges or builds only objects. Any other value replaces the old one, and is converted as usual.
  const isReplaced: boolean = settings.update === "merge" ? !merges : to.slot.shape.kind === "union";
  const update: Settings["update"] = isReplaced ? undefined : settings.update;
  const { epoch, encoding } = scope.options;
  return {
    ...job,
    from: presentSide(from),
    to: presentSide(to),
    landing: { quiet: landing.quiet },
    settings: isByField
      ? { epoch, encoding, update, maker: settings.maker, isExactClass: settings.isExactClass }
      : { ...settings, update, rebuilds: false },
    position: isRoot(job) ? PART : isByField ? withoutPairing(job.position) : job.position,
    trail: { ...trail, within: [] },
  };
}

/** A pairing only selects the variant, which then shares the converter that its pair has anyway. */
function withoutPairing(position: Position): Position {
  return position.kind === "variant" ? { ...position, pairing: undefined } : position;
}

/** Returns the same job between other types or places. */
export function withSides(job: Job, { from = job.from, to = job.to }: Partial<Record<SideName, Side>>): Job {
  return { ...job, from, to };
}

export function withSettings(job: Job, changes: Partial<Settings>): Job {
  return { ...job, settings: { ...job.settings, ...changes } };
}

/** Returns the job for the same value before or after the function that a tag names. */
export function withoutFunction(job: Job): Job {
  return withSettings(job, { named: undefined, update: undefined });
}

/** Returns the job that makes a function's argument. An absent result is handed on, for the call to deal with. */
export function argumentJob(job: Job, parameter: Side): Job {
  const to: Side = { ...parameter, slot: { ...parameter.slot, nullable: true, undefinable: true } };
  return { ...withoutFunction(job), to, landing: { quiet: job.landing.quiet } };
}

/** Returns the job for a step that only fetches the value, and so leaves what the tags ask for to the next one. */
export function withoutTags(job: Job): Job {
  const { epoch, encoding, optional, isChecked } = job.settings;
  return { ...job, settings: { epoch, encoding, optional, isChecked, unchained: true }, position: PART };
}

/** Returns the job with the two fields that its value lies in, if a plug-in's rule could ask for them. */
export function withFields(job: Job, fields: FieldPair): Job {
  return job.planner.outsideRules.length === 0 ? job : withSettings(job, { fields });
}

/** Returns the job for what a reader checks. The setting is left out where it changes nothing, so converters stay shared. */
export function asChecked(job: Job): Job {
  const { onNull, trust } = job.scope.options;
  return onNull === "keep" && !trust ? withSettings(job, { isChecked: true }) : job;
}

export function withLanding(job: Job, landing: Landing): Job {
  return { ...job, landing };
}

export function withTrail(job: Job, changes: Partial<Trail>): Job {
  return { ...job, trail: { ...job.trail, ...changes } };
}

export function inScope(job: Job, scope: Scope): Job {
  return { ...job, scope };
}

export function asRoot(job: Job): Job {
  return { ...job, position: ROOT };
}

/** Adds to what is known of the value as a variant. */
export function asVariant(job: Job, facts: Variant): Job {
  return { ...job, position: { ...variantOf(job), ...facts, kind: "variant" } };
}
