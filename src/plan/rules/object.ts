import { SIDES } from "../../model/config.js";
import type { Conversion, Converter, ConverterCall } from "../../model/plan.js";
import { groupBy } from "../../support/lazy.js";
import { inScope } from "../derive.js";
import { objectBody } from "../fields/object-body.js";
import { getterTargets } from "../fields/remake.js";
import { renewalOf } from "../fields/renewal.js";
import { mergeOf } from "../fields/update.js";
import { type BodyRequest, isRoot, type Job, type Scope } from "../job.js";
import { functionRemedy, refuse } from "../problems.js";
import { nearestDeclared, rivalsOf } from "./declared.js";
import { nearJob, nearMappings, refuseNearTie } from "./near.js";
import { demandsOn, needsOwnIssues } from "./tailored.js";

const REQUEST: BodyRequest = { kind: "body", isModel: true, isByField: true, build: objectBody };

/** Objects, field by field: inline types always, and two named models with `recursive`. */
export function object(job: Job): Conversion | BodyRequest | undefined {
  const { scope } = job;
  const [from, to] = [job.from.slot.shape, job.to.slot.shape];
  if (from.kind !== "object" || to.kind !== "object") return undefined;
  if (isRoot(job)) return REQUEST;
  const [declared, ...others] = job.settings.update === "merge" ? mergingMappings(job) : [];
  const rivals: Converter[] = declared ? rivalsOf(job, declared, others) : [];
  if (declared && rivals.length > 0) return refuseNearTie(job, [declared, ...rivals]);
  const areModels: boolean = from.name() !== undefined && to.name() !== undefined && from.id !== to.id;
  if (
    areModels &&
    !scope.options.recursive &&
    !job.settings.implied &&
    job.settings.maker === undefined &&
    declared === undefined
  ) {
    const help: string = `pass --recursive (recursive: true in a config), declare a mapping from ${from.text()} to ${to.text()}, or ${functionRemedy(job)}`;
    return refuse(job, "no-conversion", help, "these models have no converter");
  }
  return job.settings.update === "merge" ? merge(job, declared) : REQUEST;
}

/** An object that is read from untyped data or a record. */
export function readObject(job: Job): Conversion | BodyRequest {
  return job.settings.update === "merge" && !isRoot(job) ? merge(job, undefined) : REQUEST;
}

/** Returns the mapping whose settings an update merges this pair by. Several are a tie between near ones. */
function mergingMappings(job: Job): readonly Converter[] {
  const { planner } = job;
  const [from, to] = [job.from.slot.shape, job.to.slot.shape];
  const own = nearestDeclared(job, [...planner.declared(from, to, true), ...planner.declared(from, to, false)]);
  if (own.length > 0) return own.slice(0, 1);
  const near = nearMappings(job, true).filter((one) => planner.types.accepts(one.from.slot.shape, from));
  return [...groupBy(near, (one) => one.from.slot.shape).values()].flatMap((group) => group.slice(0, 1));
}

function merge(job: Job, declared: Converter | undefined): Conversion {
  const { planner } = job;
  const { callers, key } = declared === undefined ? { callers: [], key: "" } : demandsOn(job, declared);
  const isNear: boolean = SIDES.some((side) => declared?.[side].slot.shape.id !== job[side].slot.shape.id);
  const isCallable: boolean =
    declared?.updates === true &&
    !isNear &&
    callers.length === 0 &&
    !needsOwnIssues(job, declared) &&
    !hasGetterTargets(job) &&
    declared.mapping.destination === job.scope.mapping.destination;
  // Another file's update would write at once, so its fields are merged here, by its own settings.
  const borrowed: Scope | undefined = declared && (isNear ? nearJob(job, declared) : planner.jobOf(declared)).scope;
  const scope: Scope =
    borrowed === undefined
      ? job.scope
      : {
          ...borrowed,
          key: [borrowed.key, job.scope.mapping.destination, job.scope.mapping.options.collectErrors, key].join(" in "),
          base: borrowed.base ?? borrowed,
          callers,
          mapping: { ...job.scope.mapping, functions: borrowed.mapping.functions },
        };
  const update: ConverterCall =
    declared && isCallable
      ? { kind: "converter", converter: declared }
      : planner.converterFor(inScope(job, scope), {
          ...REQUEST,
          isModel: declared === undefined || isNear,
          merges: true,
        });
  return mergeOf(job, update, (own) => planner.convertPresent(own), renewalOf(inScope(job, scope)));
}

/** A declared update changes its target in place, so it passes over the getters that only a new instance can change. */
function hasGetterTargets({ planner: { types }, scope, to, settings }: Job): boolean {
  const { shape } = to.slot;
  return shape.kind === "object" && getterTargets({ types, scope }, to, shape, settings.maker).length > 0;
}
