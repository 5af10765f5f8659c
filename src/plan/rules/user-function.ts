import type { ConversionFunction } from "../../model/function.js";
import type { Conversion } from "../../model/plan.js";
import { isUntyped } from "../../model/shape.js";
import { cached } from "../../support/lazy.js";
import { closestInAbsence, type Fit, fitsOf, isTie, refuseTie, takesOneValue, useFunction } from "../functions.js";
import { isRoot, pairKey, type Handling, type Job } from "../job.js";

const fitsByPair: WeakMap<readonly ConversionFunction[], Map<string, Fit[]>> = new WeakMap();

/** A function of a `--cf` source that takes the source type and returns exactly the target type. */
export function userFunction(job: Job): Conversion | Handling | undefined {
  // A function for the root pair may well call the converter that is being planned.
  if (isRoot(job) || job.settings.named !== undefined || job.settings.maker !== undefined) return undefined;
  const bySource: Fit[][] = job.scope.mapping.functions.map(({ functions }) => candidatesIn(job, functions));
  const exact: Fit[][] = bySource.map((fits) => fits.filter(({ application }) => application.exact));
  const ranked: Fit[] = [...bySource, ...exact].findLast((fits) => fits.length > 0) ?? [];
  for (const { fn } of ranked) job.planner.considered.add(fn);
  const best: readonly Fit[] = closestInAbsence(job, ranked);
  if (isTie(best)) return refuseTie(job, best);
  return best[0] && useFunction(job, best[0]);
}

export function isPickable({ planner, from }: Job, fn: ConversionFunction): boolean {
  return (
    !planner.reserved.has(fn) && (fn.picked === "anywhere" || (fn.picked === "untyped" && isUntyped(from.slot.shape)))
  );
}

function candidatesIn(job: Job, functions: readonly ConversionFunction[]): Fit[] {
  const byPair: Map<string, Fit[]> = fitsByPair.get(functions) ?? new Map();
  fitsByPair.set(functions, byPair);
  const fits: Fit[] = cached(byPair, pairKey(job.from.slot.shape, job.to.slot.shape), (): Fit[] => {
    const usable = functions.filter((fn) => fn.picked !== "never" && takesOneValue(fn));
    return fitsOf(job, usable).filter(({ application }) => application.returnsTarget);
  });
  return fits.filter(({ fn }) => isPickable(job, fn));
}
