// What a function returns goes on to the target like a source field of its type.
import { SIDES } from "../../model/config.js";
import type { ConversionFunction } from "../../model/function.js";
import type { CallArgument, Conversion } from "../../model/plan.js";
import type { Application } from "../../model/reading.js";
import type { Shape } from "../../model/shape.js";
import { refOrStructure } from "../../model/structure.js";
import { genericRef, indexRef, isIdentifier, type SymbolRef, typeofRef, type TypeRef } from "../../model/type-ref.js";
import { withoutFunction, withSettings, withSides } from "../core/derive.js";
import { type Job, resultSide, seenAs, type Side } from "../core/job.js";
import { isLeaf } from "../core/type-walk.js";
import { passing } from "../hidden/passages.js";
import { searchHidden } from "../hidden/search.js";
import { sparingMade } from "../hidden/spared.js";
import { brokenSource, failed, refuse } from "../messages/problems.js";
import { mergedResult } from "../updates/merged-result.js";
import { isWiderThan } from "./subtypes.js";

export interface Fit {
  readonly fn: ConversionFunction;
  readonly application: Application;
  /** It is set for a function that takes the converter's own arguments. */
  readonly args?: readonly CallArgument[] | undefined;
}

/** Plans the way from a function's result to the job's target. */
export function onward(job: Job, fit: Fit): Conversion {
  return mergedOnward(job, fit) ?? replacingOnward(job, fit, fit.application.returnsTarget);
}

/** Plans how an update merges a function's result into the job's target, if it does. */
export function mergedOnward(job: Job, fit: Fit): Conversion | undefined {
  const { returnsTarget, result } = fit.application;
  if (job.settings.update !== "merge" || job.settings.asIs || ["never", "broken"].includes(result.shape.kind))
    return undefined;
  if (returnsTarget && job.settings.mergeBy === undefined) return undefined;
  const ref: TypeRef | undefined = resultRef(job, fit.fn, result.shape);
  const own: Job = resultJob(job, fit, result.shape, ref);
  return ref && mergedResult(sparingMade(own, fit.fn, argumentsOf(job, fit), false), own.from);
}

/** `isMeant` says that the result is meant as the target's value, so it is rebuilt only to take something out of it. */
export function replacingOnward(job: Job, fit: Fit, isMeant: boolean): Conversion {
  const { planner, to } = job;
  const { fn, application } = fit;
  const shape: Shape = application.returned();
  if (shape.kind === "never" || (isMeant && isLeaf(shape) && !job.settings.asIs)) return { kind: "assign" };
  if (shape.kind === "broken") {
    const help: string =
      "declare its return type: what it imports from a generated file is not known before that is generated";
    const fault = { message: "the type of its result does not resolve", place: fn.place };
    return failed({ ...brokenSource(`${fn.name}(${job.from.path})`, fault), help });
  }
  const ref: TypeRef | undefined = resultRef(job, fn, shape);
  const result: Job = resultJob(job, fit, shape, ref);
  const given: Shape[] = argumentsOf(job, fit);
  // What a callback has converted was audited there.
  const skips: string[] = application.callbacks.map((pair) => pair.to.shape.id);
  const whole = (): Job => sparingMade(result, fn, given, true);
  const assigned = (): Conversion => passing(whole(), { kind: "assign" }, skips);
  const own: Job = sparingMade(result, fn, given, false);
  const holdsHidden = (): boolean => searchHidden(own, shape, SIDES, { skips }).found.length > 0;
  if (job.settings.asIs) return planner.convertPresent(withoutFunction(whole()));
  if (isMeant && !holdsHidden() && !isWiderThan(planner, shape, to.slot.shape)) return assigned();

  const isAccepted: boolean = isMeant || planner.types.accepts(to.slot.shape, shape);
  if (ref === undefined) {
    const reason: string = `the generated code cannot name ${shape.text()}, which ${fn.name} returns`;
    return isAccepted
      ? assigned()
      : refuse(job, "no-conversion", "export that type, or return the field's own", reason);
  }
  // A result that is merely assignable may have more fields than the target, so it is rebuilt where it can be.
  const conversion: Conversion = planner.convertPresent(
    withSettings(withoutFunction(own), {
      ...(isAccepted && { implied: true }),
      ...(isMeant && { isResult: true, maker: undefined, format: undefined, separator: undefined }),
    }),
  );
  return isAccepted && !planner.isValid(conversion) ? assigned() : conversion;
}

/** A key of a mapper's `fields` need not be an identifier, so it is written as an index. */
export function typeofMember(symbol: SymbolRef): TypeRef {
  if (symbol.members.every(isIdentifier)) return typeofRef(symbol);
  return symbol.members.reduce(
    (owner: TypeRef, key: string) => indexRef(owner, key),
    typeofRef({ ...symbol, members: [] }),
  );
}

/** Returns the values of the source that the function is handed. */
export function handedSides({ from }: Job, { fn, args }: Fit): Side[] {
  return args?.slice(0, fn.parameterCount).every(({ kind }) => kind === "local") ? [] : [from];
}

function argumentsOf(job: Job, fit: Fit): Shape[] {
  return handedSides(job, fit).map(({ slot }) => slot.shape);
}

function resultJob(job: Job, { fn }: Fit, shape: Shape, ref: TypeRef | undefined): Job {
  return withSides(job, { from: resultSide(seenAs(job.from, shape, ref), fn.name) });
}

function resultRef({ to }: Job, fn: ConversionFunction, shape: Shape): TypeRef | undefined {
  return shape.ref() ?? (shape.id === to.slot.shape.id ? to.ref : (returnedRef(fn) ?? refOrStructure(shape)));
}

/** `ReturnType` sees neither type arguments nor overloads, and nothing inside a result type. */
function returnedRef({ symbol, detachable, async, unwrappers }: ConversionFunction): TypeRef | undefined {
  if (symbol === undefined || !detachable || unwrappers.length > 0 || symbol.origin.kind === "local") return undefined;
  const returned: TypeRef = genericRef("ReturnType", typeofMember(symbol));
  return genericRef("NonNullable", async ? genericRef("Awaited", returned) : returned);
}
