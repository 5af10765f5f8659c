import type { ConversionFunction } from "../../model/function.js";
import type { Conversion } from "../../model/plan.js";
import type { Shape } from "../../model/shape.js";
import { isDefined } from "../../support/collections.js";
import { withSettings, withSides } from "../core/derive.js";
import { type Handling, type Job, seenAs } from "../core/job.js";
import { functionTags } from "../messages/problems.js";
import { advise } from "../messages/remedies.js";
import { takesNothing } from "../unions/union-target.js";
import { builtIn } from "../values/built-in.js";
import { type ComposedRoute, composedRoutes } from "./compose.js";
import { type Fit, fitsOf, isTie, refuseTie, takesOneValue, useFunction, useFunctionOnRead } from "./functions.js";
import { isPickable } from "./user-function.js";

interface Route {
  readonly fit: Fit;
  readonly handling: Handling;
}

/** With `chain`, one user function and one built-in in a row, if there is only one such route. */
export function chain(job: Job, named?: readonly ConversionFunction[]): Conversion | Handling | undefined {
  if (!job.scope.options.chain || job.settings.unchained) return undefined;
  const routes: Route[] = routesFor(job, named);
  if (named === undefined) for (const { fit } of routes) job.planner.considered.add(fit.fn);
  if (routes.length <= 1) return routes[0]?.handling;
  const direct: string = `export a function (from: ${job.from.slot.shape.text()}) => ${job.to.slot.shape.text()}`;
  return refuseTie(
    job,
    routes.map(({ fit }) => fit),
    named === undefined
      ? advise`each needs a built-in as well: name the one you mean with ${functionTags(job)}, or ${direct}`
      : `${direct}, and name that one`,
  );
}

/** Whether `chain` has a function that could serve together with any rule. */
export function mayChain(job: Job): boolean {
  return job.scope.options.chain && !job.settings.unchained && pickable(job).length > 0;
}

/** With `chain`, one user function before or after whatever the rules do, if there is only one such route. */
export function chainWithRules(job: Job): Conversion | Handling | undefined {
  if (!mayChain(job)) return undefined;
  const { planner } = job;
  const own: Job = withSettings(job, { unchained: true });
  const routes: ComposedRoute[] = pickable(job)
    .flatMap((fn) =>
      fitsOf(own, [fn]).length > 0 || routeInto(own, fn, () => ({ kind: "assign" })) ? composedRoutes(own, [fn]) : [],
    )
    .filter(({ handling: { conversion } }) => planner.isValid(conversion) && !takesNothing(conversion));
  const fits: Fit[] = routes.map(({ fit }) => fit);
  for (const { fn } of fits) planner.considered.add(fn);
  return isTie(fits)
    ? refuseTie(job, fits, advise`each needs the rules as well: name the one you mean with ${functionTags(job)}`)
    : routes[0]?.handling;
}

export function routesFor(job: Job, functions: readonly ConversionFunction[] = pickable(job)): Route[] {
  const { planner, from, to } = job;
  const step = (own: Job): Conversion | undefined => {
    const conversion: Conversion | undefined = builtIn(own);
    return conversion !== undefined && planner.isValid(conversion) ? conversion : undefined;
  };
  const functionFirst = fitsOf(job, functions).map((fit: Fit): Route | undefined => {
    const rest: Conversion | undefined = step(withSides(job, { from: seenAs(from, fit.application.result.shape) }));
    return rest && { fit, handling: useFunction(job, fit, rest) };
  });
  const builtInFirst = functions.map((fn) =>
    routeInto(job, fn, (middle) => step(withSides(job, { to: seenAs(to, middle) }))),
  );
  return [...functionFirst, ...builtInFirst].filter(isDefined);
}

/** The route that ends with the function, if it returns the target and `reach` can make what it takes. */
export function routeInto(
  job: Job,
  fn: ConversionFunction,
  reach: (parameter: Shape) => Conversion | undefined,
): Route | undefined {
  const middle: Shape | undefined = job.planner.types.parameterOf(fn);
  if (middle === undefined) return undefined;
  // An absent value that the target can hold stays as it is. The function gets any other, if it takes that.
  const { nullable, undefinable } = job.from.slot;
  const passed = {
    nullable: nullable && !job.to.slot.nullable,
    undefinable: undefinable && !job.to.slot.undefinable && job.landing.canOmit !== true,
  };
  const second: Job = withSides(job, { from: { ...seenAs(job.from, middle), slot: { shape: middle, ...passed } } });
  const fit: Fit | undefined = fitsOf(second, [fn]).find(({ application }) => application.returnsTarget);
  const first: Conversion | undefined = fit && reach(middle);
  if (fit === undefined || first === undefined) return undefined;
  const handling: Handling = useFunctionOnRead(second, first, fit);
  const takesNull: boolean = handling.takesNull && passed.nullable;
  return { fit, handling: { ...handling, takesNull, takesUndefined: handling.takesUndefined && passed.undefinable } };
}

function pickable(job: Job): ConversionFunction[] {
  const all: Set<ConversionFunction> = new Set(job.scope.mapping.functions.flatMap((source) => source.functions));
  return [...all].filter((fn) => takesOneValue(fn) && isPickable(job, fn));
}
