import type { Detail, Finding } from "../../model/diagnostic.js";
import type { ConversionFunction } from "../../model/function.js";
import type { Conversion } from "../../model/plan.js";
import { isUntyped, membersOf, present, primitiveOf, type Shape, slotText } from "../../model/shape.js";
import { nearest, withSuggestion } from "../../model/suggest.js";
import { genericRef, indexRef, isGenericRef, typeofRef, type TypeRef } from "../../model/type-ref.js";
import { listWords } from "../../model/words.js";
import { firstOf } from "../../support/collections.js";
import { isMakerName } from "../classes/makers.js";
import { isValueObject } from "../classes/value-object.js";
import { argumentJob, withSettings, withSides } from "../core/derive.js";
import { type Handling, type Job, seenAs } from "../core/job.js";
import { badTag, failed, refuse } from "../messages/problems.js";
import { chain } from "./chain.js";
import { type ComposedRoute, composedRoutes } from "./compose.js";
import {
  detailsOf,
  type Fit,
  fitsOf,
  functionNames,
  functionsNamed,
  isTie,
  refuseTie,
  type SourceArgument,
  sourceArguments,
  takesCallbacks,
  takesOneValue,
  useFunction,
  useFunctionOnRead,
} from "./functions.js";
import { mergedOnward, replacingOnward } from "./results.js";

const CONTAINERS: readonly Shape["kind"][] = ["array", "set", "map", "record"];

/** The function that the field's `func-to=` or `func-from=` names. */
export function namedFunction(job: Job): Conversion | Handling | undefined {
  const { planner, scope, from, to } = job;
  const { named } = job.settings;
  if (named === undefined) return undefined;
  const own: ConversionFunction[] = functionsNamed(scope, named.name);
  if (named.takesSources && own.length > 0) return fromSources(job, own);
  const exported: ConversionFunction[] =
    own.length > 0 ? own : planner.types.builtIns().filter(({ name }) => name === named.name);
  const methods: ConversionFunction[] =
    fitsOf(job, exported).length > 0 ? [] : methodsFor(job).filter(({ name }) => name === named.name);
  const functions: ConversionFunction[] = methods.length > 0 ? methods : exported;
  const areContainers: boolean = [from, to].every(({ slot }) => CONTAINERS.includes(slot.shape.kind));
  const isMaker: boolean = isMakerName(named.name, to.slot.shape);
  if (functions.length === 0 && !(isMaker && named.name.endsWith(".new"))) {
    // It may be a method of the items, or of one member of a union.
    const isUnion: boolean = from.slot.shape.kind === "union" && primitiveOf(from.slot.shape) === undefined;
    if (areContainers || isUnion || (isUntyped(from.slot.shape) && CONTAINERS.includes(to.slot.shape.kind)))
      return undefined;
    const known: string[] = [
      ...functionNames(scope),
      ...[...planner.types.builtIns(), ...methodsFor(job)].map(({ name }) => name),
    ];
    const help: string = withSuggestion(
      named.name,
      known,
      "export it from a file that --cf (conversion-functions in a config) names",
    );
    const message: string = `${named.name} is no function of a --cf source, no built-in and no method of these types`;
    return failed({
      ...badTag(
        `${from.path} -> ${to.path}`,
        { message, help, word: named.name, meant: nearest(named.name, known) },
        named.place,
      ),
      about: { from, to },
    });
  }
  const usable: ConversionFunction[] = functions.filter(
    (fn) => fn.symbol === undefined || takesOneValue(fn) || takesCallbacks(fn),
  );
  const taking: Fit[] = fitsOf(job, usable);
  // A factory that merely accepts the object would be handed all its other fields too, so its parameters are matched.
  const takesParts: boolean = from.slot.shape.kind === "object" && !taking.some(({ application }) => application.exact);
  if (isMaker && (takesParts || functions.length === 0)) return byMaker(job, named.name);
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
  const [best] = fitting;
  if (best !== undefined) return useFunction(job, best, mergedOnward(job, best) ?? narrowing(job, best));
  const indirect: Conversion | Handling | undefined = afterReading(job, usable) ?? chain(job, usable);
  if (indirect !== undefined) return indirect;
  if (isMaker && (isUntyped(from.slot.shape) || from.slot.shape.kind === "record")) return byMaker(job, named.name);
  // A function that takes anything is meant for a collection's items.
  const routes = composedRoutes(job, usable).filter(({ fit }) => !(areContainers && fit.application.takesAnything));
  const valid: ComposedRoute[] = routes.filter(({ handling }) => planner.isValid(handling.conversion));
  if (isTie(valid.map(({ fit }) => fit)))
    return refuseTie(
      job,
      valid.map(({ fit }) => fit),
    );
  if (valid[0] !== undefined) return valid[0].handling;
  if (isMaker && isValueObject(to.slot.shape) && planner.isValid(byMaker(job, named.name)))
    return byMaker(job, named.name);
  // It may be meant for the items, which the rule for collections hands it on to.
  const takesWhole: boolean = taking.some(({ application }) => !application.takesAnything);
  if (usable.length > 0 && areContainers && !takesWhole) return undefined;
  const obstacle: Finding | undefined = routes[0] && planner.firstError(routes[0].handling.conversion);
  const reason: string =
    usable.length === 0
      ? "must take one value, and at most a context object after it"
      : taking.length === 0
        ? "does not take the source"
        : "does not return the target";
  const help: string = `make it (from: ${from.slot.shape.text()}) => ${to.slot.shape.text()}, or name another function`;
  const details: Detail[] = [
    ...detailsOf("named", functions),
    ...(obstacle ? [{ label: "rules", text: obstacle.message }] : []),
  ];
  return refuse(job, "no-conversion", help, `${named.name} ${reason}`, details);
}

/** Calls a function of a mapper, or one that a tag gives several sources, with the converter's own arguments. */
function fromSources(job: Job, functions: readonly ConversionFunction[]): Conversion | Handling {
  const { planner, scope, from, to } = job;
  const sources: SourceArgument[] = sourceArguments(scope, present(from.slot.shape));
  const fits = functions.flatMap((fn): Fit[] => {
    const application = planner.types.applyToAll(
      fn,
      sources.map(({ slot }) => slot),
      to.slot.shape,
    );
    return application === undefined ? [] : [{ fn, application, args: sources.map(({ argument }) => argument) }];
  });
  const exact: Fit | undefined = fits.find(({ application }) => application.returnsTarget);
  const handlings: Handling[] = (exact ? [exact] : fits).map((fit) => useFunction(job, fit));
  const declared = scope.inverse ? undefined : scope.mapping.signature?.parameters;
  const wanted: string = sources
    .map(({ slot }, at) => `${declared?.[at]?.symbol.exported ?? "from"}: ${slotText(slot)}`)
    .join(", ");
  const valid: Handling | undefined = handlings.find(({ conversion }) => planner.isValid(conversion));
  const open: string[] = (scope.mapping.signature?.typeParameters ?? []).map(({ symbol }) => symbol.exported);
  if (valid === undefined && open.length > 0 && (fits.length === 0 || isGenericRef(to.ref))) {
    const help: string = `give the function type parameters of its own, as in <${open.join(", ")}>(${wanted}) => ...`;
    const reason: string = `${functions[0]?.name} knows nothing of ${listWords(open, "and")}`;
    return refuse(job, "no-conversion", help, reason, detailsOf("named", functions));
  }
  return (
    valid ??
    handlings[0] ??
    refuse(
      job,
      "no-conversion",
      `make it take (${wanted})`,
      `${functions[0]?.name} does not take the source`,
      detailsOf("named", functions),
    )
  );
}

/** The methods of the value, and the static methods of both sides' classes. */
function methodsFor({ planner: { types }, scope, from, to }: Job): ConversionFunction[] {
  const { unwrappers } = scope.mapping;
  const classes: Shape[] = [...membersOf(to.slot.shape), from.slot.shape];
  return [
    ...types.methodsOf(from.slot.shape, unwrappers),
    ...classes.flatMap((shape) => types.staticsOf(shape, unwrappers)),
  ];
}

function byMaker(job: Job, maker: string): Conversion {
  return job.planner.convertPresent(withSettings(job, { named: undefined, maker }));
}

/** Untyped data is first read, with checks, as the type that the function takes. */
function afterReading(job: Job, functions: readonly ConversionFunction[]): Handling | undefined {
  if (
    !isUntyped(job.from.slot.shape) &&
    !(job.from.slot.shape.kind === "record" && job.trail.tags.some(({ role }) => role === "whole"))
  )
    return undefined;
  return firstOf(functions, (fn): Handling | undefined => {
    const parameter: Shape | undefined = job.planner.types.parameterOf(fn);
    const ref: TypeRef | undefined =
      parameter?.ref() ??
      (fn.symbol && genericRef("NonNullable", indexRef(genericRef("Parameters", typeofRef(fn.symbol)), 0)));
    if (parameter === undefined || ref === undefined) return undefined;
    const second: Job = withSides(job, {
      from: { ...seenAs(job.from, parameter, ref), slot: { ...job.from.slot, shape: parameter } },
    });
    const fit: Fit | undefined = fitsOf(second, [fn]).find(({ application }) => application.returnsTarget);
    const read: Conversion | undefined =
      fit && job.planner.convertPresent(argumentJob(job, seenAs(job.to, parameter, ref)));
    return fit && read && job.planner.isValid(read) ? useFunctionOnRead(second, read, fit) : undefined;
  });
}

/** An object or an array that is merely assignable may have more fields than the target, which must not get through. */
function narrowing(job: Job, fit: Fit): Conversion {
  const { returnsTarget, result } = fit.application;
  const isRebuilt: boolean = ["object", "array"].includes(result.shape.kind) && result.shape.ref() !== undefined;
  return replacingOnward(job, fit, returnsTarget || !isRebuilt);
}
