// How an update treats a nested object: it merges into one that the target has, and builds one that it lacks.
import { SIDES } from "../../model/config.js";
import type { Conversion, Converter, ConverterCall } from "../../model/plan.js";
import { groupBy } from "../../support/collections.js";
import { inScope } from "../core/derive.js";
import type { BodyRequest, Job, Scope } from "../core/job.js";
import { nearestDeclared, rivalsOf } from "../mappings/declared.js";
import { nearJob, nearMappings, refuseNearTie } from "../mappings/near-types.js";
import { demandsOn, needsOwnIssues } from "../mappings/private-copy.js";
import { getterTargets } from "./remake.js";
import { renewalOf } from "./renewal.js";
import { mergeOf } from "./update.js";

/** Plans a nested pair of an update by the mapping that is declared for it, if there is one. */
export function byDeclaredUpdate(job: Job, request: BodyRequest): Conversion | undefined {
  const [declared, ...others] = job.settings.update === undefined ? [] : mappingsFor(job);
  if (declared === undefined) return undefined;
  const rivals: Converter[] = rivalsOf(job, declared, others);
  if (rivals.length > 0) return refuseNearTie(job, [declared, ...rivals]);
  if (job.settings.update === "merge") return merge(job, request, declared);
  // What a declared update hides or renames also holds where the object is built.
  return declared.updates ? job.planner.converterFor(inScope(job, borrowedScope(job, declared)), request) : undefined;
}

export function merge(job: Job, request: BodyRequest, declared?: Converter): Conversion {
  const { planner } = job;
  const own: Job = declared === undefined ? job : inScope(job, borrowedScope(job, declared));
  const isModel: boolean = declared === undefined || isNear(job, declared);
  const update: ConverterCall =
    declared !== undefined && isCallable(job, declared)
      ? { kind: "converter", converter: declared }
      : planner.converterFor(own, { ...request, isModel, merges: true });
  return mergeOf(job, update, (missing) => planner.convertPresent(missing), renewalOf(own));
}

/** Returns the mapping whose settings hold for this pair. Several are a tie between near ones. */
function mappingsFor(job: Job): readonly Converter[] {
  const { planner } = job;
  const [from, to] = [job.from.slot.shape, job.to.slot.shape];
  const own = nearestDeclared(job, [...planner.declared(from, to, true), ...planner.declared(from, to, false)]);
  if (own.length > 0) return own.slice(0, 1);
  const near = nearMappings(job, true).filter((one) => planner.types.accepts(one.from.slot.shape, from));
  return [...groupBy(near, (one) => one.from.slot.shape).values()].flatMap((group) => group.slice(0, 1));
}

/** Another file's update would write at once, so its fields are merged in the caller's file, by its own settings. */
function borrowedScope(job: Job, declared: Converter): Scope {
  const { mapping } = job.scope;
  const { callers, key } = demandsOn(job, declared);
  const { scope } = isNear(job, declared) ? nearJob(job, declared) : job.planner.jobOf(declared);
  return {
    ...scope,
    key: [scope.key, mapping.destination, mapping.options.collectErrors, key].join(" in "),
    base: scope.base ?? scope,
    callers,
    mapping: { ...mapping, functions: scope.mapping.functions },
  };
}

function isCallable(job: Job, declared: Converter): boolean {
  return (
    declared.updates &&
    !isNear(job, declared) &&
    demandsOn(job, declared).callers.length === 0 &&
    !needsOwnIssues(job, declared) &&
    !hasGetterTargets(job) &&
    declared.mapping.destination === job.scope.mapping.destination
  );
}

function isNear(job: Job, declared: Converter): boolean {
  return SIDES.some((side) => declared[side].slot.shape.id !== job[side].slot.shape.id);
}

/** A declared update changes its target in place, so it passes over the getters that only a new instance can change. */
function hasGetterTargets({ planner: { types }, scope, to, settings }: Job): boolean {
  const { shape } = to.slot;
  return shape.kind === "object" && getterTargets({ types, scope }, to, shape, settings.maker).length > 0;
}
