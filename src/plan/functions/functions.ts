import { SIDES } from "../../model/config.js";
import { type Detail, placeKey } from "../../model/diagnostic.js";
import { type ConversionFunction, namedIn } from "../../model/function.js";
import type { Absence, AbsentKinds, CallArgument, Constant, Conversion, FunctionCall } from "../../model/plan.js";
import { type Application, severalSources } from "../../model/reading.js";
import type { Help } from "../../model/remedy.js";
import type { Slot } from "../../model/shape.js";
import { refOrStructure } from "../../model/structure.js";
import { slotRef, type TypeRef } from "../../model/type-ref.js";
import { absentResultsOf, firstStepOf } from "../../model/walk.js";
import { listWords } from "../../model/words.js";
import { isDefined } from "../../support/collections.js";
import { tupleKey } from "../../support/key.js";
import { outcomeFor, withAbsence } from "../absence/absence.js";
import { NULL, UNDEFINED } from "../core/constants.js";
import { innerJob, withLanding, withSettings, withSides } from "../core/derive.js";
import { type Handling, type Job, partOf, resultSide, type Scope, type Side } from "../core/job.js";
import { type Mark, marked, marksOf } from "../hidden/passages.js";
import { functionRemedy, functionTags, refuse } from "../messages/problems.js";
import { advise } from "../messages/remedies.js";
import { type Fit, handedSides, onward } from "./results.js";

export type { Fit };

export function functionsNamed({ mapping }: Scope, name: string): ConversionFunction[] {
  return namedIn(mapping.functions, name);
}

export function functionNames({ mapping }: Scope): string[] {
  return mapping.functions.flatMap(({ functions }) => functions.map((fn) => fn.name));
}

/** Whether the function needs one value, and at most a context beside it. */
export function takesOneValue(fn: ConversionFunction): boolean {
  return fn.arity === 1 || (fn.arity === 2 && fn.context(1) !== undefined);
}

export function fitsOf({ planner, from, to }: Job, functions: readonly ConversionFunction[]): Fit[] {
  return functions.flatMap((fn: ConversionFunction): Fit[] => {
    const application: Application | undefined = planner.types.apply(fn, from.slot.shape, to.slot.shape);
    return application === undefined ? [] : [{ fn, application }];
  });
}

/** Whether the function needs one value, and after it only functions that convert what the value holds. */
export function takesCallbacks(fn: ConversionFunction): boolean {
  return fn.callbackCount > 0 && fn.arity === 1 + fn.callbackCount;
}

export interface SourceArgument {
  readonly argument: CallArgument;
  readonly slot: Slot;
}

/** Returns the converter's own arguments in their order. `only` is the source where there is just one. */
export function sourceArguments({ mapping, inverse }: Scope, only: Slot): SourceArgument[] {
  const value: SourceArgument = { argument: { kind: "value" }, slot: only };
  if (inverse || mapping.signature === undefined) return [value];
  return mapping.signature.parameters.map(({ symbol, slot, isCallback }): SourceArgument => {
    if (isCallback) return { argument: { kind: "local", symbol }, slot };
    return severalSources(mapping) === undefined
      ? value
      : { argument: { kind: "source", name: symbol.exported }, slot };
  });
}

/** Plans what a generic function or converter is given to convert the values that a container holds. */
export function callbackConversions(job: Job, pairs: Application["callbacks"]): Conversion[] {
  return pairs.map((pair): Conversion => {
    const [from, to] = SIDES.map((side): Side | undefined => {
      const ref: TypeRef | undefined = refOrStructure(pair[side].shape);
      return ref && partOf(job[side], pair[side], ref, "");
    });
    if (from === undefined || to === undefined) {
      const reason: string = "the generated code cannot name the type of what it holds";
      return refuse(job, "no-conversion", advise`export that type, or ${functionRemedy(job)}`, reason);
    }
    return job.planner.convert(withSettings(innerJob(job, from, to), { named: undefined }));
  });
}

function callOf(job: Job, { fn, application, args }: Fit): FunctionCall {
  const { from, to } = job;
  const refOf = (slot: Slot): TypeRef | undefined => {
    const { id } = slot.shape;
    const ref = id === to.slot.shape.id ? to.ref : id === from.slot.shape.id ? from.ref : refOrStructure(slot.shape);
    return ref && slotRef(ref, slot);
  };
  const typeArguments = application.typeArguments?.map(refOf);
  const { result, takesNull, takesUndefined } = application;
  const gives: AbsentKinds = { nullable: result.nullable, undefinable: result.undefinable };
  if (args !== undefined) {
    const context: TypeRef | undefined = fn.arity > args.length ? fn.context(args.length) : undefined;
    return { kind: "function", fn, gives, args: args.slice(0, fn.parameterCount), context };
  }
  const callbacks = callbackConversions(job, application.callbacks).map((conversion): CallArgument => ({
    kind: "callback",
    conversion,
  }));
  return {
    kind: "function",
    fn,
    takes: { nullable: takesNull, undefinable: takesUndefined },
    gives,
    args: callbacks.length === 0 ? undefined : [{ kind: "value" }, ...callbacks],
    context: fn.symbol === undefined ? undefined : fn.context(1),
    typeArguments: typeArguments?.every(isDefined) ? typeArguments : undefined,
  };
}

/** The call, the handling of an absent result, and then `rest`, which takes the result to the target. */
export function useFunction(job: Job, fit: Fit, rest: Conversion = onward(job, fit)): Handling {
  const { result, takesNull, takesUndefined, takesAnything } = fit.application;
  const from = resultSide({ ...job.from, slot: result }, fit.fn.name);
  // A function of the whole source has no value of its own before it, so `omitempty` speaks of its result.
  const omitEmpty: boolean | undefined = fit.args !== undefined && job.landing.omitEmpty;
  const after: Conversion = withAbsence(
    withLanding(withSides(job, { from }), { ...job.landing, omitEmpty, isPresent: false }),
    asHandling(rest),
  );
  const handed: Mark = { kind: "handed", job, to: fit.fn.name, values: handedSides(job, fit) };
  const swap: Absence | undefined = swapFor(job, fit.application);
  const before: Conversion = swap ? { kind: "absent", absence: swap, present: { kind: "assign" } } : { kind: "assign" };
  return {
    kind: "handling",
    conversion: sequence(before, sequence(marked(callOf(job, fit), handed), after)),
    takesNull: takesNull || swap !== undefined,
    takesUndefined: takesUndefined || swap !== undefined,
    asLastResort: takesAnything,
  };
}

/** A function that follows another gets its absent results, if it takes them and they would otherwise throw. */
function asHandling(conversion: Conversion): Conversion | Handling {
  const first: Conversion = firstStepOf(conversion);
  if (first.kind !== "function" || first.takes === undefined) return conversion;
  const { nullable, undefinable } = first.takes;
  return { kind: "handling", conversion, takesNull: nullable, takesUndefined: undefinable, asLastResort: true };
}

/** A function that takes one of `null` and `undefined` gets that one for the other too, which would else throw. */
function swapFor(job: Job, { takesNull, takesUndefined }: Application): Absence | undefined {
  const { nullable, undefinable } = job.from.slot;
  if (takesNull === takesUndefined || !(takesNull ? undefinable : nullable)) return undefined;
  if (outcomeFor(job, takesNull ? "undefined" : "null").kind !== "throw") return undefined;
  const given: Constant = takesNull ? NULL : UNDEFINED;
  return { onNull: given, onUndefined: given, empties: [] };
}

/** `read` turns a present value into what the function takes. An absent one passes it by, if the function takes that. */
export function useFunctionOnRead(job: Job, read: Conversion, fit: Fit, rest?: Conversion): Handling {
  const { shape, nullable, undefinable } = job.from.slot;
  const given: AbsentKinds = absentResultsOf(read);
  const seen = (kinds: AbsentKinds): Job => withSides(job, { from: { ...job.from, slot: { shape, ...kinds } } });
  const handling: Handling = useFunction(
    seen({ nullable: nullable || given.nullable, undefinable: undefinable || given.undefinable }),
    fit,
    rest,
  );
  // `read` may itself end in a function that returns an absent value.
  const call: Conversion =
    given.nullable || given.undefinable
      ? withAbsence(withLanding(seen(given), { ...job.landing, omitEmpty: false }), handling)
      : handling.conversion;
  const absence: Absence = {
    onNull: nullable && handling.takesNull ? NULL : undefined,
    onUndefined: undefinable && handling.takesUndefined ? UNDEFINED : undefined,
    empties: [],
    exact: true,
  };
  const passesAny: boolean = (absence.onNull ?? absence.onUndefined) !== undefined;
  return {
    ...handling,
    conversion: sequence(passesAny ? { kind: "absent", absence, present: read } : read, call),
  };
}

export function sequence(first: Conversion, second: Conversion): Conversion {
  if (first.kind === "assign") return second;
  // An assignment writes no code, but the audit still has to see what it passes.
  return second.kind === "assign" ? marked(first, ...marksOf(second)) : { kind: "sequence", first, second };
}

/** The overloads of one function are no tie: the first is the one that the compiler takes. */
export function isTie(fits: readonly Fit[]): boolean {
  return new Set(fits.map(({ fn }) => `${fn.name} ${fn.place?.file}`)).size > 1;
}

/**
 * Of functions that differ only in `null` and `undefined`, those that suit the source's best, and then the target's.
 */
export function closestInAbsence({ from, to, landing }: Job, fits: readonly Fit[]): readonly Fit[] {
  const [first] = fits;
  if (
    !isTie(fits) ||
    !fits.every(({ application }) => application.exact || application.parameterKey === first?.application.parameterKey)
  )
    return fits;
  const { nullable, undefinable } = from.slot;
  const preferences: ((application: Application) => boolean)[] = [
    ({ takesNull, takesUndefined }): boolean => takesNull === nullable && takesUndefined === undefinable,
    ({ takesNull, takesUndefined }): boolean => (takesNull || takesUndefined) === (nullable || undefinable),
    ({ result }): boolean =>
      result.nullable === to.slot.nullable && result.undefinable === (to.slot.undefinable || landing.canOmit === true),
    ({ result }): boolean => (result.nullable || result.undefinable) === (to.slot.nullable || to.slot.undefinable),
  ];
  return preferences.reduce((left: readonly Fit[], prefers): readonly Fit[] => {
    const preferred: Fit[] = left.filter(({ application }) => prefers(application));
    return preferred.length > 0 ? preferred : left;
  }, fits);
}

export function refuseTie(job: Job, fits: readonly Fit[], help: Help = tieRemedy(job, fits)): Conversion {
  const functions: ConversionFunction[] = fits.map(({ fn }) => fn);
  const names: string[] = [...new Set(functions.map(({ name }) => name))];
  const subject: string = names.length > 1 ? listWords(names, "and") : `several functions named ${names.join()}`;
  return refuse(job, "ambiguous-function", help, `${subject} fit equally well`, detailsOf("fits", functions));
}

function tieRemedy(job: Job, fits: readonly Fit[]): Help {
  const isOneName: boolean = new Set(fits.map(({ fn }) => fn.name)).size === 1;
  return advise`${isOneName ? "rename the one you mean and name it" : "name the one you mean"} with ${functionTags(job)}, or move it to a later --cf source`;
}

/** One line a signature, however many ways there are to read it. */
export function detailsOf(label: string, functions: readonly ConversionFunction[]): Detail[] {
  const details = functions.map((fn): Detail => ({ label, text: fn.text(), place: fn.place }));
  return [...new Map(details.map((detail) => [tupleKey(detail.text, placeKey(detail.place)), detail])).values()];
}
