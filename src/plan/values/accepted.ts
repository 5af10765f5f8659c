import { isSameSymbol } from "../../model/identity.js";
import type { Conversion } from "../../model/plan.js";
import { literalsOf, membersOf, type Shape } from "../../model/shape.js";
import type { Job } from "../core/job.js";
import { givenPairs } from "../enums/members.js";
import { assignOrCopy } from "./copy.js";

const WHOLE: readonly Shape["kind"][] = ["scalar", "literal", "value", "opaque"];

/** A value that is never taken apart, and that the target accepts as it is. */
export function acceptedValue(job: Job): Conversion | undefined {
  const { types } = job.planner;
  const targets: Shape[] = membersOf(job.to.slot.shape).filter(({ kind }) => WHOLE.includes(kind) || kind === "json");
  if (targets.length === 0 || job.settings.named !== undefined) return undefined;
  // A union that holds a package's mutable class is copied member by member.
  if (job.scope.isCopy && job.settings.rebuilds && job.from.slot.shape.kind === "union") return undefined;
  const target: Shape =
    targets.length === membersOf(job.to.slot.shape).length ? job.to.slot.shape : types.union(targets);
  const { shape } = job.from.slot;
  const canPass = (source: Shape): boolean => {
    if (target.kind === "json") return source.kind === "scalar" || source.kind === "literal";
    if (isLookalike(source, targets)) return false;
    // The one promise of a union is converted like any other.
    if (source.awaited?.() && [membersOf(shape), targets].every(hasOnePromise)) return false;
    const isInstance: boolean = source.kind === "object" && source.class !== undefined;
    return WHOLE.includes(source.kind) || isInstance || targets.some(({ kind }) => kind === "opaque");
  };
  return membersOf(shape).every(canPass) && types.accepts(target, shape) && !isRemapped(job)
    ? assignOrCopy(job)
    : undefined;
}

function hasOnePromise(members: readonly Shape[]): boolean {
  return members.filter((member) => member.awaited?.()).length === 1;
}

/** The compiler takes one package's class for another's with the same members, but the packages do not. */
function isLookalike(source: Shape, targets: readonly Shape[]): boolean {
  if (source.kind !== "value" || source.valueType?.declared?.packages === undefined) return false;
  const { base } = source.valueType;
  return !targets.some((target) =>
    target.kind === "value"
      ? isSameSymbol(target.classSymbol(), source.classSymbol()) || (base !== undefined && target.valueType === base)
      : target.kind === "opaque",
  );
}

/** Whether `enum-map` gives a member of the source's enum another partner than its own value. */
function isRemapped(job: Job): boolean {
  const [from, to] = [job.from.slot.shape, job.to.slot.shape];
  const [sources, targets] = job.scope.options.enumMap.length === 0 ? [] : [literalsOf(from), literalsOf(to)];
  if (sources === undefined || targets === undefined) return false;
  const given = givenPairs(job, { members: sources, name: from.name() }, { members: targets, name: to.name() });
  return [...given].some(([source, target]) => source.member !== undefined && source.value !== target.value);
}
