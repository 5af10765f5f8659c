import type { Finding } from "../../model/diagnostic.js";
import type { ConversionFunction } from "../../model/function.js";
import type { Conversion, Converter } from "../../model/plan.js";
import { isUntyped } from "../../model/shape.js";
import { callsIn, flatten, problemsIn } from "../../model/walk.js";
import { cached } from "../../support/collections.js";
import { type Handling, isRoot, type Job, pairKey, type Rule } from "../core/job.js";
import {
  closestInAbsence,
  type Fit,
  fitsOf,
  isTie,
  refuseTie,
  takesCallbacks,
  takesOneValue,
  useFunction,
} from "./functions.js";

const fitsByPair: WeakMap<readonly ConversionFunction[], Map<string, Fit[]>> = new WeakMap();

/** A function of a `--cf` source that takes the source type and returns exactly the target type. */
export function userFunction(job: Job): Conversion | Handling | undefined {
  // A function for the root pair may well call the converter that is being planned.
  if (isRoot(job) || job.settings.named !== undefined || job.settings.maker !== undefined) return undefined;
  return job.settings.isResult ? undefined : bestOf(job, takesOneValue);
}

/**
 * A generic function whose further parameters convert what a container holds, such as `mapOption(from, convert)`. It
 * is used where `usual`, which the other rules have found, fails or is a guess.
 */
export function containerFunction(job: Job, usual: NonNullable<ReturnType<Rule>>): Conversion | Handling | undefined {
  const { planner, scope, settings } = job;
  if (isRoot(job) || settings.isResult || settings.named !== undefined || settings.maker !== undefined)
    return undefined;
  if (
    !scope.mapping.functions.some(({ functions }) => candidatesIn(job, functions).some(({ fn }) => takesCallbacks(fn)))
  )
    return undefined;
  const planned: Conversion =
    usual.kind === "body" ? planner.converterFor(job, usual) : usual.kind === "handling" ? usual.conversion : usual;
  const own: Converter[] = callsIn(flatten(planned)).map(({ converter }) => converter);
  const doubts = (): Finding[] => [...problemsIn(flatten(planned)), ...own.flatMap(({ diagnostics }) => diagnostics)];
  const isSound: boolean = planner.isValid(planned) && !doubts().some(({ code }) => code === "guessed");
  return isSound ? undefined : bestOf(job, takesCallbacks);
}

function bestOf(job: Job, isOfKind: (fn: ConversionFunction) => boolean): Conversion | Handling | undefined {
  const bySource: Fit[][] = job.scope.mapping.functions.map(({ functions }) =>
    candidatesIn(job, functions).filter(({ fn }) => isOfKind(fn)),
  );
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
    const usable = functions.filter((fn) => fn.picked !== "never" && (takesOneValue(fn) || takesCallbacks(fn)));
    return fitsOf(job, usable).filter(({ application }) => application.returnsTarget);
  });
  return fits.filter(({ fn }) => isPickable(job, fn));
}
