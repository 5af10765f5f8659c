import type { ConversionFunction } from "../../model/function.js";
import type { Conversion } from "../../model/plan.js";
import type { Shape } from "../../model/shape.js";
import { withSuggestion } from "../../support/suggest.js";
import {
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
  const taking: Fit[] = fitsOf(job, functions.filter(takesOneValue));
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
  // It may be meant for the items, which the rule for collections hands it on to.
  if ([from, to].every(({ slot }) => CONTAINERS.includes(slot.shape.kind))) return undefined;
  const details = functions.map((fn) => ({ label: "named", text: fn.text(), place: fn.place }));
  const help: string = `make it (from: ${from.slot.shape.text()}) => ${to.slot.shape.text()}, or name another function`;
  return refuse(
    job,
    "no-conversion",
    help,
    `${named.name} does not ${taking.length === 0 ? "take the source" : "return the target"}`,
    details,
  );
}

/** A result that is merely assignable may have more fields than the target, which must not get through. */
function narrowing(job: Job, { application: { result } }: Fit): Conversion | undefined {
  const { shape } = result;
  if (!["object", "array"].includes(shape.kind) || shape.ref() === undefined) return undefined;
  const inner: Job = { ...job, named: undefined, implied: true, update: undefined, from: seenAs(job.from, shape) };
  const conversion: Conversion = job.planner.convertPresent(inner);
  return job.planner.isValid(conversion) ? conversion : undefined;
}
