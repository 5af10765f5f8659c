// A function need not fit exactly: the rules convert the value to its parameter, and its result on to the target.
import type { ConversionFunction } from "../model/function.js";
import type { Conversion } from "../model/plan.js";
import type { Shape } from "../model/shape.js";
import { refOrStructure } from "../model/structure.js";
import type { SymbolRef, TypeRef } from "../model/type-ref.js";
import { genericRef, indexRef, isIdentifier, typeofRef } from "../model/type-ref.js";
import { argumentJob, withoutFunction, withSettings, withSides } from "./derive.js";
import type { Fit } from "./functions.js";
import { fitsOf, useFunction, useFunctionOnRead } from "./functions.js";
import type { Handling, Job, Side } from "./job.js";
import { seenAs } from "./job.js";
import { mergedResult } from "./merged-result.js";
import { brokenSource, failed, refuse } from "./problems.js";

/** Plans the way from a function's result to the job's target. */
export function onward(job: Job, fit: Fit): Conversion {
  return mergedOnward(job, fit) ?? replacingOnward(job, fit);
}

/** Plans how an update merges a function's result into the job's target, if it does. */
export function mergedOnward(job: Job, { fn, application }: Fit): Conversion | undefined {
  const { shape } = application.result;
  if (job.settings.update !== "merge" || shape.kind === "never" || shape.kind === "broken") return undefined;
  if (application.returnsTarget && job.settings.mergeBy === undefined) return undefined;
  const ref: TypeRef | undefined = shape.ref() ?? returnedRef(fn) ?? refOrStructure(shape);
  return ref && mergedResult(job, { ...seenAs(job.from, shape, ref), path: `${fn.name}(${job.from.path})` });
}

function replacingOnward(job: Job, { fn, application }: Fit): Conversion {
  const { planner, to } = job;
  const { shape } = application.result;
  if (application.returnsTarget || shape.kind === "never") return { kind: "assign" };
  const path: string = `${fn.name}(${job.from.path})`;
  if (shape.kind === "broken") {
    const help: string =
      "declare its return type: what it imports from a generated file is not known before that is generated";
    return failed({
      ...brokenSource(path, { message: "the type of its result does not resolve", place: fn.place }),
      help,
    });
  }
  const isAccepted: boolean = planner.types.accepts(to.slot.shape, shape);
  const ref: TypeRef | undefined = shape.ref() ?? returnedRef(fn) ?? refOrStructure(shape);
  if (ref === undefined) {
    const reason: string = `the generated code cannot name ${shape.text()}, which ${fn.name} returns`;
    return isAccepted
      ? { kind: "assign" }
      : refuse(job, "no-conversion", "export that type, or return the field's own", reason);
  }
  const from: Side = { ...seenAs(job.from, shape, ref), path };
  // A result that is merely assignable may have more fields than the target, so it is rebuilt where it can be.
  const own: Job = withSettings(withSides(withoutFunction(job), { from }), isAccepted ? { implied: true } : {});
  const conversion: Conversion = planner.convertPresent(own);
  return isAccepted && !planner.isValid(conversion) ? { kind: "assign" } : conversion;
}

/** Returns each way to use one of the functions with the rules around it, whether or not those steps are valid. */
export function composedRoutes(job: Job, functions: readonly ConversionFunction[]): ComposedRoute[] {
  const direct: Fit[] = fitsOf(job, functions);
  if (direct.length > 0) return direct.map((fit) => ({ fit, handling: useFunction(job, fit, onward(job, fit)) }));
  return functions.flatMap((fn): ComposedRoute[] => {
    const parameter: Side | undefined = parameterSide(job, fn);
    if (parameter === undefined) return [];
    const second: Job = withSides(job, {
      from: { ...parameter, path: job.from.path, slot: { ...job.from.slot, shape: parameter.slot.shape } },
    });
    const read: Conversion = job.planner.convertPresent(argumentJob(job, parameter));
    return fitsOf(second, [fn]).map((fit) => ({
      fit,
      handling: useFunctionOnRead(second, read, fit, onward(second, fit)),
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

/** `ReturnType` sees neither type arguments nor overloads, and nothing inside a result type. */
function returnedRef({ symbol, detachable, async, unwrappers }: ConversionFunction): TypeRef | undefined {
  if (symbol === undefined || !detachable || unwrappers.length > 0 || symbol.origin.kind === "local") return undefined;
  const returned: TypeRef = genericRef("ReturnType", typeofMember(symbol));
  return genericRef("NonNullable", async ? genericRef("Awaited", returned) : returned);
}

/** A key of a mapper's `fields` need not be an identifier, so it is written as an index. */
function typeofMember(symbol: SymbolRef): TypeRef {
  if (symbol.members.every(isIdentifier)) return typeofRef(symbol);
  return symbol.members.reduce(
    (owner: TypeRef, key: string) => indexRef(owner, key),
    typeofRef({ ...symbol, members: [] }),
  );
}
