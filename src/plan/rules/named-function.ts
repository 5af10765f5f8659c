import type { ConversionFunction } from "../../model/function.js";
import type { Conversion } from "../../model/plan.js";
import { isUntyped, type Shape } from "../../model/shape.js";
import type { TypeRef } from "../../model/type-ref.js";
import { isDefined } from "../../support/lazy.js";
import { withSuggestion } from "../../support/suggest.js";
import {
  detailsOf,
  type Fit,
  fitsOf,
  functionNames,
  functionsNamed,
  isTie,
  refuseTie,
  takesOneValue,
  useFunction,
} from "../functions.js";
import { type Handling, type Job, seenAs } from "../job.js";
import { badTag, failed, refuse } from "../problems.js";
import { chain, routeInto, routesFor } from "./chain.js";

const CONTAINERS: readonly Shape["kind"][] = ["array", "set", "map", "record"];

/** The function that the field's `func-to=` or `func-from=` names. */
export function namedFunction(job: Job): Conversion | Handling | undefined {
  const { named, planner, scope, from, to } = job;
  if (named === undefined) return undefined;
  const own: ConversionFunction[] = functionsNamed(scope, named.name);
  const functions: ConversionFunction[] =
    own.length > 0 ? own : planner.types.builtIns().filter(({ name }) => name === named.name);
  if (functions.length === 0) {
    const known: string[] = [...functionNames(scope), ...planner.types.builtIns().map(({ name }) => name)];
    const help: string = withSuggestion(
      named.name,
      known,
      "export it from a file that --cf (conversion-functions in a config) names",
    );
    return failed(
      badTag(
        `${from.path} -> ${to.path}`,
        { message: `${named.name} is no function of a --cf source and no built-in`, help },
        named.place,
      ),
    );
  }
  const usable: ConversionFunction[] = functions.filter(takesOneValue);
  const taking: Fit[] = fitsOf(job, usable);
  const exact: Fit[] = taking.filter(({ application }) => application.returnsTarget);
  const isAbsentOnly = ({ shape, nullable, undefinable }: Fit["application"]["result"]): boolean =>
    shape.kind === "never" && !nullable && undefinable;
  const fitting: Fit[] =
    exact.length > 0
      ? exact
      : taking.filter(
          ({ application: { result } }) => !isAbsentOnly(result) && planner.types.accepts(to.slot.shape, result.shape),
        );
  if (isTie(fitting)) return refuseTie(job, fitting);
  if (fitting[0] !== undefined)
    return useFunction(job, fitting[0], exact.length > 0 ? undefined : narrowing(job, fitting[0]));
  const indirect: Conversion | Handling | undefined = afterReading(job, usable) ?? chain(job, usable);
  if (indirect !== undefined) return indirect;
  // It may be meant for the items, which the rule for collections hands it on to.
  if (usable.length > 0 && [from, to].every(({ slot }) => CONTAINERS.includes(slot.shape.kind))) return undefined;
  const reason: string =
    usable.length === 0
      ? "must take one value, and at most a context object after it"
      : `does not ${taking.length === 0 ? "take the source" : "return the target"}`;
  const chained: string =
    !job.unchained && routesFor(job, usable).length === 1 ? "; or set chain, to use it together with a built-in" : "";
  const help: string = `make it (from: ${from.slot.shape.text()}) => ${to.slot.shape.text()}, or name another function${chained}`;
  return refuse(job, "no-conversion", help, `${named.name} ${reason}`, detailsOf("named", functions));
}

/** Untyped data is first read, with checks, as the type that the function takes. */
function afterReading(job: Job, functions: readonly ConversionFunction[]): Handling | undefined {
  if (!isUntyped(job.from.slot.shape)) return undefined;
  const read = (parameter: Shape): Conversion | undefined => {
    const ref: TypeRef | undefined = parameter.ref();
    const conversion: Conversion | undefined =
      ref &&
      job.planner.convertPresent({ ...job, named: undefined, update: undefined, to: seenAs(job.to, parameter, ref) });
    return conversion && job.planner.isValid(conversion) ? conversion : undefined;
  };
  return functions.map((fn) => routeInto(job, fn, read)).find(isDefined)?.handling;
}

/** A result that is merely assignable may have more fields than the target, which must not get through. */
function narrowing(job: Job, { application: { result } }: Fit): Conversion | undefined {
  const { shape } = result;
  if (!["object", "array"].includes(shape.kind) || shape.ref() === undefined) return undefined;
  const inner: Job = { ...job, named: undefined, implied: true, update: undefined, from: seenAs(job.from, shape) };
  const conversion: Conversion = job.planner.convertPresent(inner);
  return job.planner.isValid(conversion) ? conversion : undefined;
}
