// A function's result loses the hidden fields that its arguments could have held. One that the function made itself, as
// a sign-up makes a password's hash, is spared where the target's own type declares it.
import { SIDES } from "../../model/config.js";
import type { ConversionFunction } from "../../model/function.js";
import type { Field, Shape } from "../../model/shape.js";
import { tupleKey } from "../../support/key.js";
import { inScope } from "../core/derive.js";
import type { Job } from "../core/job.js";
import { amongFields, type HiddenField, searchHidden } from "./search.js";

/**
 * Returns the job in a scope that does not hide what the function made. `job.from` is its result. With `isWhole` that
 * passes as it is, and so all that the function made is spared.
 */
export function sparingMade(job: Job, fn: ConversionFunction, given: readonly Shape[], isWhole: boolean): Job {
  const { planner, scope } = job;
  const allIn = (shape: Shape | undefined): readonly HiddenField[] =>
    shape === undefined ? [] : searchHidden(job, shape, SIDES, { findsAll: true }).found;
  const [result, target] = [job.from.slot.shape, job.to.slot.shape];
  const candidates: HiddenField[] = [
    ...allIn(result).filter(({ at }) => isWhole || at.way === "sealed"),
    ...allIn(target),
  ];
  if (candidates.length === 0) return job;
  // A service in the context, such as a repository, is no data that the function was given.
  const inContext: HiddenField[] = allIn(planner.types.contextOf(fn)).filter(({ at }) => at.way !== "sealed");
  const isHeld = amongFields([...given.flatMap(allIn), ...inContext]);
  const made: HiddenField[] = candidates.filter(({ field }) => !isHeld(field));
  if (made.length === 0) return job;
  const isMade = amongFields(made);
  return inScope(job, {
    ...scope,
    key: tupleKey(scope.key, "spares", ...made.map(({ owner, field }) => tupleKey(owner.id, field.name))),
    base: scope.base ?? scope,
    spares: (field: Field): boolean => isMade(field) || scope.spares?.(field) === true,
  });
}
