// A function need not fit exactly: the rules convert the value to its parameter, and its result on to the target.
import type { ConversionFunction } from "../../model/function.js";
import type { Conversion } from "../../model/plan.js";
import type { Shape } from "../../model/shape.js";
import { genericRef, indexRef, type TypeRef } from "../../model/type-ref.js";
import { argumentJob, withSides } from "../core/derive.js";
import { type Handling, type Job, seenAs, type Side } from "../core/job.js";
import { fitsOf, useFunction, useFunctionOnRead } from "./functions.js";
import { type Fit, typeofMember } from "./results.js";

/** Returns each way to use one of the functions with the rules around it, whether or not those steps are valid. */
export function composedRoutes(job: Job, functions: readonly ConversionFunction[]): ComposedRoute[] {
  const direct: Fit[] = fitsOf(job, functions);
  if (direct.length > 0) return direct.map((fit) => ({ fit, handling: useFunction(job, fit) }));
  return functions.flatMap((fn): ComposedRoute[] => {
    const parameter: Side | undefined = parameterSide(job, fn);
    if (parameter === undefined) return [];
    const second: Job = withSides(job, {
      from: {
        ...parameter,
        path: job.from.path,
        field: job.from.field,
        slot: { ...job.from.slot, shape: parameter.slot.shape },
      },
    });
    const read: Conversion = job.planner.convertPresent(argumentJob(job, parameter));
    return fitsOf(second, [fn]).map((fit) => ({
      fit,
      handling: useFunctionOnRead(second, read, fit),
    }));
  });
}

export interface ComposedRoute {
  readonly fit: Fit;
  readonly handling: Handling;
}

/** Returns the function's parameter as a target. A generic function has none that is known beforehand. */
function parameterSide(job: Job, fn: ConversionFunction): Side | undefined {
  const shape: Shape | undefined = job.planner.types.parameterOf(fn);
  const ref: TypeRef | undefined =
    shape?.ref() ??
    (fn.symbol && genericRef("NonNullable", indexRef(genericRef("Parameters", typeofMember(fn.symbol)), 0)));
  return shape && ref && seenAs(job.to, shape, ref);
}
