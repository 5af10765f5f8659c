// The one check that no hidden field gets out. It trusts no rule: a value that passes whole has to be shown clean.
import { SIDES } from "../../model/config.js";
import type { Detail, Finding } from "../../model/diagnostic.js";
import type { Converter } from "../../model/plan.js";
import type { Help } from "../../model/remedy.js";
import { holdsOnlyUntyped, lineageOf, membersOf, readonlyViewOf, type Shape } from "../../model/shape.js";
import { stepsOf } from "../../model/walk.js";
import { listWords } from "../../model/words.js";
import { isDefined } from "../../support/collections.js";
import { inScope } from "../core/derive.js";
import type { Job, Scope, Side } from "../core/job.js";
import { isLeaf, objectsIn, walkTypes } from "../core/type-walk.js";
import { searchArguments } from "../hidden/instances.js";
import { type Mark, marksOf } from "../hidden/passages.js";
import {
  amongFields,
  type HiddenField,
  hiddenPath,
  type HiddenSearch,
  readersWithin,
  searchHidden,
  type SearchOptions,
} from "../hidden/search.js";
import { errorFor, functionRemedy } from "../messages/problems.js";
import { advise, hide, withoutInTag } from "../messages/remedies.js";

export function audit(converter: Converter): Finding[] {
  return stepsOf(converter).flatMap(marksOf).flatMap(findingsFor);
}

function findingsFor(mark: Mark): Finding[] {
  if (mark.kind === "handed") return [];
  const { job } = mark;
  if (mark.kind === "instance") {
    return searchArguments(job, mark.generic, mark.given).flatMap(([shape, search]) =>
      verdict(job, search, ([first]) =>
        leak(job, first, shape.text(), `the generic mapper of ${mark.generic.from.label} assigns each ${shape.text()}`),
      ),
    );
  }
  const skips: SearchOptions["skips"] = mark.kind === "passes" ? mark.skips : undefined;
  if (mark.kind === "passes" && keepsItsType(job))
    return verdict(job, searchHidden(job, job.from.slot.shape, SIDES, { skips }), (found) =>
      sameTypeNotice(job, found),
    );
  const isUnread: boolean = mark.kind === "as-is" && holdsOnlyUntyped(job.from.slot.shape);
  const readers: Scope[] = isUnread ? readersWithin(job, job.to.slot.shape) : [];
  const findings: Finding[] = [job.scope, ...bypassedScopes(job, skips), ...readers].flatMap((scope) =>
    leaksUnder(inScope(job, scope), job, skips, mark.kind === "as-is"),
  );
  return findings.slice(0, 1);
}

/** `judge` has the scope whose tags count, and `job` the one that the diagnostic speaks to. */
function leaksUnder(judge: Job, job: Job, skips: SearchOptions["skips"], isAsIs: boolean): Finding[] {
  const [from, to] = [job.from.slot.shape, job.to.slot.shape];
  const reason: string = isAsIs ? "it is assigned as it is" : `${from.text()} cannot be rebuilt`;
  const read: HiddenSearch = searchHidden(judge, from, ["from"], { skips });
  if (read.found.length > 0 || read.gaveUp)
    return verdict(job, read, ([first]) => leak(job, first, job.from.path, reason));
  // A hidden field of the target must not be filled by a field of the same name either.
  const written: HiddenSearch = searchHidden(judge, to, ["to"], { skips, findsAll: true });
  const hasAnyKey: boolean = isAsIs && holdsOnlyUntyped(from);
  const filled: HiddenField[] = written.found.filter(({ field }) => hasAnyKey || hasField(from, field.name));
  return verdict(job, { ...written, found: filled }, ([first]) => leak(job, first, job.to.path, reason));
}

/** Returns the mappings that are declared for models inside the two types, and that the passage goes round. */
function bypassedScopes({ planner, scope, from, to }: Job, skips: SearchOptions["skips"]): Scope[] {
  if (isLeaf(to.slot.shape)) return [];
  const modelsIn = ({ slot }: Side, originsOf: (shape: Shape) => readonly Shape[]): Shape[] =>
    [...walkTypes(slot.shape, { entersPackages: false, entersAll: true, skips })].flatMap(({ shape }) =>
      shape.kind === "object" ? [shape, ...originsOf(shape)] : [],
    );
  const targets: Shape[] = modelsIn(to, (shape) => [readonlyViewOf(shape)].filter(isDefined));
  return modelsIn(from, lineageOf)
    .flatMap((source) => targets.flatMap((target) => planner.declared(source, target, false)))
    .map((converter) => ({ ...planner.jobOf(converter).scope, spares: scope.spares }));
}

function verdict(
  job: Job,
  { found: [first, ...rest], gaveUp }: HiddenSearch,
  report: (found: readonly [HiddenField, ...HiddenField[]]) => Finding,
): Finding[] {
  if (first !== undefined) return [report([first, ...rest])];
  return gaveUp ? [unsearched(job)] : [];
}

/** A type that is written out twice, as `() => User` may be, is one type if both declare the same hidden fields. */
function keepsItsType(job: Job): boolean {
  const [from, to] = [job.from.slot.shape, job.to.slot.shape];
  const targets: Set<string> = new Set(membersOf(to).map(({ id }) => id));
  if (membersOf(from).every(({ id }) => targets.has(id))) return true;
  const [own = [], theirs = []] = [from, to].map((shape) => searchHidden(job, shape, SIDES, { findsAll: true }).found);
  const isDeclared = amongFields(theirs);
  const { types } = job.planner;
  return (
    own.length > 0 && own.every(({ field }) => isDeclared(field)) && types.accepts(to, from) && types.accepts(from, to)
  );
}

function hasField(shape: Shape, name: string): boolean {
  return [...objectsIn(shape, true, true)].some((owner) => owner.members().fields.some((field) => field.name === name));
}

function leak(job: Job, hidden: HiddenField, root: string, reason: string): Finding {
  const path: string = root + hiddenPath(hidden);
  const detail: Detail = { label: "hidden", text: nameOf(hidden), place: hidden.field.place() };
  const help: Help = job.settings.asIs
    ? advise`remove ${withoutInTag([job.to, job.from], "as-is")}, so that the value is rebuilt without it, or ${hide(job.to, "the field")}`
    : advise`${hide(job.to, "the field")}, or ${functionRemedy(job)}`;
  return errorFor(job, "leaked-field", help, `${reason}, so the hidden ${path} would get out`, [detail]);
}

function sameTypeNotice({ from, to, scope }: Job, hidden: readonly HiddenField[]): Finding {
  const isPrivate: boolean = hidden.some(({ field }) => field.read === "none" && field.write === "none");
  const isSealed: boolean = hidden.some(({ at, droppable }) => at.way !== "open" || droppable);
  const why: string = isPrivate ? "private" : isSealed ? "cannot be left out of it" : "required";
  return {
    code: "unmapped-source",
    severity: "warning",
    message: `${from.path} is assigned to ${to.path} as it is, with ${listWords(hidden.map(nameOf), "and")}, which ${hidden.length > 1 ? "are" : "is"} marked - but ${why}`,
    place: to.place,
    help: `to leave that field out, ${isPrivate || isSealed ? "" : "make it optional or "}give the target a type without it`,
    about: { from, to },
    model: scope.from.label,
  };
}

function unsearched(job: Job): Finding {
  const { from, to, scope } = job;
  return {
    code: "advice",
    severity: "warning",
    message: `${from.path} goes to ${to.path} as it is, and its type expands too far to be searched for hidden fields`,
    place: to.place ?? from.place ?? scope.mapping.place,
    help: advise`if it can hold one, ${hide(job.to, "the field")}, or ${functionRemedy(job)}`,
    about: { from, to },
    model: scope.from.label,
  };
}

function nameOf({ owner, field }: HiddenField): string {
  return `${owner.text()}.${field.name}`;
}
