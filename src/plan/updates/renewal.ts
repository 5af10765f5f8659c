// An update does not write the readonly fields of a nested instance. Where it would, it makes a new instance.
import type { Finding } from "../../model/diagnostic.js";
import type { Absence, Construction, Conversion, ConverterCall, FieldPlan, Renewal } from "../../model/plan.js";
import { isUntyped, type ObjectShape, primitiveOf, type Shape } from "../../model/shape.js";
import { listWords, looseKey } from "../../model/words.js";
import { makerGuess } from "../classes/picked-maker.js";
import { isCollection } from "../collections/iterables.js";
import { onlyValue } from "../core/constants.js";
import { withSettings, withSides, withTrail } from "../core/derive.js";
import { type Job, pairKey, presentSide, seenAs, type Side } from "../core/job.js";
import { noted, refuse } from "../messages/problems.js";
import { leavesIn, makerIn, type Match, type Matched, matchObject, prefixFor } from "../objects/match.js";
import { fieldPlanOf, type Obstacle, type Target } from "../objects/targets.js";
import { typedView, untypedView, type View } from "../objects/view.js";
import { keyOfField } from "../tags/effective-tag.js";
import { type OldValue, type Remaking, remakingOf, REPLACE_HELP, stateKey } from "./remake.js";

/** The readonly fields whose change needs a new instance, and how that is made or why it cannot be. */
interface Need {
  readonly fixed: readonly Target[];
  readonly remaking: Remaking | Obstacle;
}

/**
 * Plans the new instance for a job that merges into a nested object, or refuses. Undefined if none is ever needed.
 * `matched` is given where the object is filled from flat fields.
 */
export function renewalOf(job: Job, matched?: Matched | Obstacle, maker?: string): Renewal | Conversion | undefined {
  const named: string | undefined = maker ?? job.settings.maker;
  const need: Need | undefined = needOf(job, matched, named, []);
  if (need === undefined) return undefined;
  const { fixed, remaking } = need;
  if ("given" in remaking) {
    const { shape } = job.to.slot;
    const make: ConverterCall = makerFor(job, remaking);
    const guess: Finding | undefined =
      named === undefined && shape.kind === "object" ? makerGuess(job, remaking.construction, shape) : undefined;
    return { fixed: fixed.map(({ field, accessors }) => accessors?.get ?? field.name), make: noted(make, guess) };
  }
  const reason: string = `the patch can set the readonly ${namesOf(fixed)}, which needs a new ${job.to.slot.shape.text()}, but ${remaking.reason}`;
  return refuse(job, "cannot-construct", remaking.help, reason);
}

/** `within` lists the pairs that lead here, so that a class which holds itself is looked at once. */
function needOf(
  job: Job,
  known: Matched | Obstacle | undefined,
  maker: string | undefined,
  within: readonly string[],
): Need | undefined {
  const { shape } = job.to.slot;
  const pair: string = pairKey(job.from.slot.shape, shape);
  if (shape.kind !== "object" || shape.class === undefined || (known === undefined && within.includes(pair)))
    return undefined;
  if (shape.members().fields.every(({ write }) => write !== "readonly" && write !== "none")) return undefined;
  const matched: Matched | Obstacle = known ?? matchedFor(job, shape, maker);
  const set: Match[] = ("matches" in matched ? matched.matches : []).filter((match) => setsReadonly(job, match));
  const written: Target[] = set.filter((match) => !isKept(job, match, [...within, pair])).map(({ target }) => target);
  // The old instance may be shared, and so a plain object inside it is replaced too where that can be done.
  const changed: Target[] = set.map(({ target }) => target).filter((one) => written.includes(one) || isPlain(one));
  if (changed.length === 0) return undefined;
  const remaking: Remaking | Obstacle = remakingOf(
    { types: job.planner.types, scope: job.scope },
    job.to,
    shape,
    maker,
  );
  if (!("given" in remaking)) return written.length > 0 ? { fixed: written, remaking } : undefined;
  const isGiven = ({ field }: Target): boolean => remaking.given.has(stateKey(field));
  const stranded: Target[] = written.filter((target) => !isGiven(target));
  if (stranded.length > 0)
    return {
      fixed: stranded,
      remaking: { reason: `no constructor or factory takes ${namesOf(stranded)}`, help: REPLACE_HELP },
    };
  return changed.some(isGiven) ? { fixed: changed.filter(isGiven), remaking } : undefined;
}

/** The merge's own body may still be in planning, so its fields are matched here as well. */
function matchedFor(job: Job, to: ObjectShape, maker: string | undefined): Matched | Obstacle {
  const { scope, planner } = job;
  const { shape } = job.from.slot;
  const view: View =
    shape.kind === "object" && !shape.isForm
      ? typedView(scope, shape, [])
      : untypedView(scope, planner.types.unknown, false);
  return matchObject({ types: planner.types, scope, view, updating: true }, job.to, to, prefixFor(job), maker);
}

function setsReadonly(job: Job, match: Match): boolean {
  const { write, side } = match.target;
  const isFed: boolean = leavesIn([match]).some(({ kind }) => kind !== "none" && kind !== "hidden");
  return (
    write === "readonly" && isFed && onlyValue(side.slot, side.ref) === undefined && !isMergeKey(job, match.target)
  );
}

/** An item is merged only with one of an equal key. A getter could not take an equal object, though. */
function isMergeKey({ trail }: Job, { field, tag, side }: Target): boolean {
  const names: string[] = [field.name, keyOfField(field, tag).join("")].map(looseKey);
  const canStay: boolean = field.write === "readonly" || primitiveOf(side.slot.shape) !== undefined;
  return canStay && trail.tags.some(({ mergeBy }) => mergeBy !== undefined && names.includes(looseKey(mergeBy)));
}

/** Whether the field goes on holding the same object, into which the patch is merged. */
function isKept(job: Job, match: Match, within: readonly string[]): boolean {
  const { side, tag, field } = match.target;
  const { shape, nullable, undefinable } = side.slot;
  const maker: string | undefined = makerIn(match.target);
  if (shape.kind !== "object" || nullable || undefinable || field.write === "none") return false;
  if (tag?.funcFrom !== undefined && maker === undefined) return false;
  const hop = match.kind === "entry" ? match.entry.hops.at(-1) : undefined;
  const from: Shape = hop?.field.slot().shape ?? job.from.slot.shape;
  if (hop?.tag?.funcTo !== undefined || !(from.kind === "object" || from.kind === "record" || isUntyped(from)))
    return false;
  if (from.id === shape.id && !isMergeable(shape)) return false;
  const inner: Job = withTrail(withSides(job, { from: seenAs(job.from, from), to: side }), { tags: [] });
  return needOf(inner, match.kind === "group" ? match.matched : undefined, maker, within) === undefined;
}

/** Between two values of one type, a collection is replaced as a whole, and so is an instance with nothing to write. */
export function isMergeable(shape: ObjectShape): boolean {
  if (isCollection(shape)) return false;
  return (
    shape.class === undefined || shape.members().fields.some(({ write }) => write === "property" || write === "setter")
  );
}

function isPlain({ side: { slot } }: Target): boolean {
  return slot.shape.kind === "object" && slot.shape.class === undefined;
}

function namesOf(targets: readonly Target[]): string {
  return listWords(
    targets.map(({ field }) => field.name),
    "and",
  );
}

/** Makes the helper that builds an instance from the values of another. */
function makerFor(job: Job, { construction, parameters, properties, sources }: Remaking): ConverterCall {
  const old: Side = presentSide(job.to);
  const helper = (to: Side, how: Construction, targets: readonly Target[]): ConverterCall =>
    job.planner.helperFor(withSettings(withSides(job, { from: old, to }), { update: undefined }), {
      kind: "object",
      construction: how,
      fields: targets.map(planOf),
      isGroup: true,
      unfilled: [],
      unused: [],
    });
  const planOf = (target: Target): FieldPlan => {
    const value: OldValue | undefined = sources.get(target);
    if (value !== undefined) return oldValuePlan(target, value);
    const bag: Conversion = helper(
      presentSide(target.side),
      { kind: "literal", needsCast: false },
      target.fields ?? [],
    );
    return fieldPlanOf(target, { kind: "group", inputs: [], absence: undefined }, bag);
  };
  return helper(old, construction, [...parameters, ...properties]);
}

function oldValuePlan(target: Target, { field, conversion }: OldValue): FieldPlan {
  const source: FieldPlan["source"] = {
    kind: "path",
    steps: [{ name: field.name, read: field.read === "method" ? "method" : "property", afterAbsent: false }],
  };
  if (target.write === "argument" || !target.field.optional) return fieldPlanOf(target, source, conversion);
  // Where the class has an initial value, even the lack of a value has to be written.
  if (target.field.initialized && target.write === "property")
    return fieldPlanOf({ ...target, write: "readonly" }, source, conversion);
  const absence: Absence = { onUndefined: { kind: "omit" }, empties: [], exact: true };
  return fieldPlanOf(target, source, { kind: "absent", absence, present: conversion });
}
