import type { Conversion } from "../../model/plan.js";
import type { Help } from "../../model/remedy.js";
import { type BodyRequest, isRoot, type Job } from "../core/job.js";
import { functionRemedy, refuse } from "../messages/problems.js";
import { advise, either, setOption } from "../messages/remedies.js";
import { byDeclaredUpdate, merge } from "../updates/merge.js";
import { objectBody } from "./object-body.js";

const REQUEST: BodyRequest = { kind: "body", isModel: true, isByField: true, build: objectBody };

/** Objects, field by field: inline types always, and two named models with `recursive`. */
export function object(job: Job): Conversion | BodyRequest | undefined {
  const { scope } = job;
  const [from, to] = [job.from.slot.shape, job.to.slot.shape];
  if (from.kind !== "object" || to.kind !== "object") return undefined;
  if (isRoot(job)) return REQUEST;
  const declared: Conversion | undefined = byDeclaredUpdate(job, REQUEST);
  if (declared !== undefined) return declared;
  const areModels: boolean = from.name() !== undefined && to.name() !== undefined && from.id !== to.id;
  if (areModels && !scope.options.recursive && !job.settings.implied && job.settings.maker === undefined) {
    const recursive: Help = setOption("recursive", true);
    const setting: Help = either(advise`pass --recursive (${recursive} in a config)`, advise`set ${recursive}`);
    const help: Help = advise`${setting}, declare a mapping from ${from.text()} to ${to.text()}, or ${functionRemedy(job)}`;
    return refuse(job, "no-conversion", help, "these models have no converter");
  }
  return job.settings.update === "merge" ? merge(job, REQUEST) : REQUEST;
}

/** An object that is read from untyped data or a record. */
export function readObject(job: Job): Conversion | BodyRequest {
  return job.settings.update === "merge" && !isRoot(job) ? merge(job, REQUEST) : REQUEST;
}
