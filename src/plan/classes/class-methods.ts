import type { Finding } from "../../model/diagnostic.js";
import type { ConversionFunction } from "../../model/function.js";
import type { Conversion } from "../../model/plan.js";
import type { Help } from "../../model/remedy.js";
import { type ClassInfo, type Maker, type ObjectShape, primitiveOf } from "../../model/shape.js";
import type { Tag } from "../../model/tag.js";
import type { SymbolRef } from "../../model/type-ref.js";
import { looseKey } from "../../model/words.js";
import { isDefined } from "../../support/collections.js";
import { type Handling, isRoot, type Job } from "../core/job.js";
import {
  closestInAbsence,
  type Fit,
  fitsOf,
  isTie,
  refuseTie,
  takesOneValue,
  useFunction,
} from "../functions/functions.js";
import { doubtAbout, guessed } from "../messages/guesses.js";
import { noted } from "../messages/problems.js";
import { advise, bareTag, either, tagOn, withoutInTag } from "../messages/remedies.js";
import { constructOf, isConstructorName, makersNamed, namingOf } from "./makers.js";

/** A class converts itself: by a static method, a constructor of one scalar, or a `toXxx()` method. */
export function classMethods(job: Job): Conversion | Handling | undefined {
  const { planner, scope } = job;
  const [from, to] = [job.from.slot.shape, job.to.slot.shape];
  const target: ObjectShape | undefined = to.kind === "object" && to.class !== undefined ? to : undefined;
  const named: string | undefined = target && (job.settings.maker ?? constructOf(scope, target));
  if (target !== undefined && named !== undefined)
    return from.kind === "object" ? undefined : byName(job, target, named);
  // A method for the root pair may well call the converter that is being planned.
  const isRootPair: boolean = isRoot(job) && from.kind === "object" && to.kind === "object";
  if (from.id === to.id || (isRootPair && target?.class?.constructors().length !== 0)) return undefined;
  if (job.settings.update === "merge" && from.kind === "object" && to.kind === "object") return undefined;

  const factories = (target?.class?.factories(scope.mapping.unwrappers) ?? [])
    .map(({ factory }) => factory)
    .filter(isDefined);
  const made: Fit[] = returning(
    job,
    factories.filter((fn) => takesOneValue(fn) && (fn.picked === "anywhere" || from.kind === "unknown")),
  );
  // A static method that merely accepts the source, as `create(props)` may, would be handed all its other fields too.
  const safe: Fit[] = from.kind === "object" ? made.filter(({ application }) => application.exact) : made;
  if (target?.class !== undefined && safe.length > 0) return best(job, safe, target.class, `from${job.from.name}`);
  const constructed: Conversion | undefined = target && byConstructor(job, target);
  if (target?.class !== undefined && constructed !== undefined) {
    const { name, isInPackage } = target.class;
    const help: Help = advise`confirm it with ${namingOf(scope, job.to, to, `${name}.new`)}, or convert it with a function of your own`;
    return noted(
      constructed,
      isInPackage ? guessed(job, `uses new ${name}, which a package declares`, help) : undefined,
      skippedOption(job, `new ${name}`),
    );
  }
  if (from.kind !== "object" || from.class === undefined || isRootPair) return undefined;
  const exported: Fit[] = returning(
    job,
    planner.types
      .methodsOf(from, scope.mapping.unwrappers)
      .filter(({ name }) => /^to\p{Lu}/u.test(name) && !from.members().internal?.includes(name)),
  );
  return exported.length > 0 ? best(job, exported, from.class, `to${job.to.name}`) : undefined;
}

/** Builds the target from one value, in the way that `construct` or a tag names. */
function byName(job: Job, target: ObjectShape, name: string): Conversion | Handling | undefined {
  if (isConstructorName(name, target)) return byConstructor(job, target);
  const functions = makersNamed(job.planner.types, job.scope, target, name)
    .map(({ factory }) => factory)
    .filter(isDefined);
  const [fit] = fitsOf(job, functions.filter(takesOneValue));
  return fit && useFunction(job, fit);
}

function returning(job: Job, functions: readonly ConversionFunction[]): Fit[] {
  const { planner, scope } = job;
  return fitsOf(job, functions).filter(
    ({ fn, application }) => application.returnsTarget && !planner.types.callsInto(fn, scope.mapping.location),
  );
}

/** Picks a method: one that takes the exact type wins, and then one that is named for the other type. */
function best(job: Job, fits: readonly Fit[], owner: ClassInfo, likelyName: string): Conversion | Handling | undefined {
  const exact: Fit[] = fits.filter(({ application }) => application.exact);
  const close: readonly Fit[] = exact.length > 0 ? exact : fits;
  const named: Fit[] = close.filter(({ fn }) => looseKey(fn.name.split(".").at(-1) ?? "") === looseKey(likelyName));
  const chosen: readonly Fit[] = closestInAbsence(job, named.length > 0 ? named : close);
  const [fit] = chosen;
  if (fit === undefined) return undefined;
  const { fn } = fit;
  const [from, to] = [job.from.slot.shape, job.to.slot.shape];
  const naming: Help =
    fn.symbol === undefined
      ? either(
          advise`${bareTag(job.from, { option: "func-to", value: fn.name })} in the tag of the source field`,
          tagOn(job.to, { option: "func-from", value: fn.name }),
        )
      : namingOf(job.scope, job.to, to, fn.name);
  if (isTie(chosen)) return refuseTie(job, chosen, advise`name the one you mean, as with ${naming}`);
  const doubt: string | undefined = doubtAbout(fn, owner, from, to);
  const guess =
    doubt === undefined
      ? undefined
      : guessed(job, `uses ${fn.name}, ${doubt}`, advise`confirm it with ${naming}, or name another function there`);
  const handling: Handling = useFunction(job, fit);
  return { ...handling, conversion: noted(handling.conversion, guess, skippedOption(job, fn.name)) };
}

/**
 * Only built-ins read `epoch=` and `encoding=`. An entry of `fields` is checked with the rest of its mapping's
 * settings.
 */
function skippedOption({ from, to, trail: { tags } }: Job, method: string): Finding | undefined {
  const tag: Tag | undefined = tags.find(
    ({ epoch, encoding, entry }) => entry === undefined && (epoch ?? encoding) !== undefined,
  );
  // A date or bytes on the way may have been made by a built-in, which did read it.
  if (tag === undefined || from.slot.shape.kind === "value") return undefined;
  const option: string = tag.epoch === undefined ? "encoding" : "epoch";
  return {
    code: "unused-setting",
    severity: "warning",
    message: `${option}= has no effect on ${from.path} -> ${to.path}, as ${method} converts it`,
    place: tag.place,
    help: advise`convert it with a function of your own and name that in the tag, or remove ${withoutInTag([to, from], option, `${option}=`)}`,
    about: { from, to },
  };
}

function byConstructor({ planner, from }: Job, target: ObjectShape): Conversion | undefined {
  const symbol: SymbolRef | undefined = target.class?.abstract ? undefined : target.class?.symbol();
  const takesIt = ({ parameters: [first, ...rest] }: Maker): boolean => {
    if (first === undefined || !rest.every(({ optional }) => optional) || first.slot().shape.kind === "unknown")
      return false;
    // A declaration file does not show what a constructor assigns, so one field may be the parameter's under another name.
    const unset = target
      .members()
      .fields.filter(
        ({ optional, initialized, write }) => !optional && !initialized && write !== "none" && write !== "setter",
      );
    return unset.length <= 1 && planner.types.accepts(first.slot().shape, from.slot.shape);
  };
  const isScalar: boolean = primitiveOf(from.slot.shape) !== undefined || from.slot.shape.kind === "value";
  return symbol !== undefined && isScalar && target.class?.constructors().some(takesIt)
    ? { kind: "construct", symbol }
    : undefined;
}
