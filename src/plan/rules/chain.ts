import type { Conversion } from "../../model/plan.js";
import type { Shape } from "../../model/shape.js";
import { isDefined } from "../../support/lazy.js";
import { type Fit, fitsOf, refuseTie, sequence, takesOneValue, useFunction } from "../functions.js";
import { type Handling, type Job, seenAs } from "../job.js";
import { builtIn } from "./built-in.js";
import { isPickable } from "./user-function.js";

interface Route {
  readonly fit: Fit;
  readonly handling: Handling;
}

/** With `chain`, one user function and one built-in in a row, if there is only one such route. */
export function chain(job: Job): Conversion | Handling | undefined {
  if (!job.scope.options.chain || job.unchained) return undefined;
  const routes: Route[] = routesFor(job);
  for (const { fit } of routes) job.planner.considered.add(fit.fn);
  return routes.length > 1
    ? refuseTie(
        job,
        routes.map(({ fit }) => fit),
      )
    : routes[0]?.handling;
}

export function routesFor(job: Job): Route[] {
  const { planner, scope, from, to } = job;
  const functions = [...new Set(scope.mapping.functions.flatMap((source) => source.functions))].filter(
    (fn) => takesOneValue(fn) && isPickable(job, fn),
  );
  const step = (own: Job): Conversion | undefined => {
    const conversion: Conversion | undefined = builtIn(own);
    return conversion !== undefined && planner.isValid(conversion) ? conversion : undefined;
  };
  const functionFirst = fitsOf(job, functions).map((fit: Fit): Route | undefined => {
    const rest: Conversion | undefined = step({ ...job, from: seenAs(from, fit.application.result.shape) });
    return rest && { fit, handling: useFunction(job, fit, rest) };
  });
  const builtInFirst = functions.map((fn): Route | undefined => {
    const middle: Shape | undefined = planner.types.parameterOf(fn);
    const first: Conversion | undefined = middle && step({ ...job, to: seenAs(to, middle) });
    if (middle === undefined || first === undefined) return undefined;
    const second: Job = { ...job, from: seenAs(from, middle) };
    const fit: Fit | undefined = fitsOf(second, [fn]).find(({ application }) => application.returnsTarget);
    const conversion: Conversion | undefined = fit && sequence(first, useFunction(second, fit).conversion);
    return (
      fit &&
      conversion && {
        fit,
        handling: { kind: "handling", conversion, takesNull: false, takesUndefined: false, asLastResort: false },
      }
    );
  });
  return [...functionFirst, ...builtInFirst].filter(isDefined);
}
