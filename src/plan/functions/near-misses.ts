import type { Detail } from "../../model/diagnostic.js";
import type { ConversionFunction } from "../../model/function.js";
import type { Conversion } from "../../model/plan.js";
import type { Application } from "../../model/reading.js";
import type { Help } from "../../model/remedy.js";
import { primitiveOf, type Shape, slotText } from "../../model/shape.js";
import { isDefined } from "../../support/collections.js";
import { isInPackage } from "../../support/paths.js";
import type { Job } from "../core/job.js";
import { advise, bareTag } from "../messages/remedies.js";
import { detailsOf, takesOneValue } from "./functions.js";

const MOST_NAMED: number = 3;

interface NearMiss {
  readonly fn: ConversionFunction;
  readonly reason: Help;
  /** It converts this very pair, so it is the likeliest to be meant. */
  readonly fits: boolean;
}

/** Adds to a refusal the functions and methods that nearly fit its pair, each with the reason why it was not used. */
export function withNearMisses(job: Job, refusal: Conversion): Conversion {
  if (refusal.kind !== "problem" || job.settings.unchained) return refusal;
  const { planner, scope, from, to } = job;
  const { diagnostic } = refusal;
  if (diagnostic.about?.from?.path !== from.path || diagnostic.about.to?.path !== to.path) return refusal;
  const isClass = (shape: Shape): boolean => shape.kind === "object" && shape.class !== undefined;
  const candidates: Set<ConversionFunction> = new Set([
    ...scope.mapping.functions.flatMap(({ functions }) => functions).filter(({ name }) => !name.includes(".")),
    ...(isClass(to.slot.shape) ? planner.types.staticsOf(to.slot.shape, scope.mapping.unwrappers) : []),
    ...(isClass(from.slot.shape) ? planner.types.methodsOf(from.slot.shape, scope.mapping.unwrappers) : []),
  ]);
  const all: NearMiss[] = [...candidates].map((fn) => nearMissOf(job, fn)).filter(isDefined);
  const misses: NearMiss[] = [...new Map(all.toReversed().map((miss) => [miss.fn.name, miss])).values()]
    .reverse()
    .sort((a, b) => Number(b.fits) - Number(a.fits))
    .slice(0, MOST_NAMED);
  if (misses.length === 0) return refusal;
  const reasons: Help = misses.map(({ fn, reason }, index) => advise`${index > 0 ? "; " : ""}${fn.name} ${reason}`);
  const help: Help = advise`${reasons}. Otherwise ${diagnostic.help}`;
  const near: ConversionFunction[] = misses.map(({ fn }) => fn);
  const details: Detail[] = [...(diagnostic.details ?? []), ...detailsOf("near", near)];
  return { ...refusal, diagnostic: { ...diagnostic, help, details } };
}

function nearMissOf(job: Job, fn: ConversionFunction): NearMiss | undefined {
  const { types } = job.planner;
  const [from, to] = [job.from.slot.shape, job.to.slot.shape];
  const application: Application | undefined = types.apply(fn, from, to);
  if (application?.returnsTarget) return { fn, reason: whyUnpicked(job, fn), fits: true };
  // Any number of functions take or return a plain string, so only a type of the user's own makes one a near miss.
  if (fn.symbol === undefined || fn.arity === 0 || isInPackage(fn.place?.file ?? "")) return undefined;
  if (application !== undefined) {
    const { result } = application;
    if (types.accepts(to, result.shape) && result.shape.kind !== "never")
      return {
        fn,
        reason: advise`returns ${slotText(result)}, not ${to.text()} itself, so it is used only where ${bareTag(job.from, { option: "func-to", value: fn.name })} names it`,
        fits: false,
      };
    const isRelated: boolean = fn.name.includes(".")
      ? result.shape.text().includes(to.text())
      : application.exact && !isPlain(from);
    const holdsTarget: boolean = result.shape.contents?.().some(({ id }) => id === to.id) === true;
    const remedy: string =
      holdsTarget && result.shape.kind === "object"
        ? ", so name a function that takes the value out of that with unwrap"
        : "";
    return isRelated
      ? { fn, reason: `takes the source, but returns ${slotText(result)}${remedy}`, fits: false }
      : undefined;
  }
  const parameter: Shape | undefined = isPlain(to) ? undefined : types.parameterOf(fn);
  const returnsTarget: boolean = parameter !== undefined && types.apply(fn, parameter, to)?.returnsTarget === true;
  return returnsTarget ? { fn, reason: `returns the target, but takes ${parameter?.text()}`, fits: false } : undefined;
}

function isPlain(shape: Shape): boolean {
  return shape.kind === "scalar" && !shape.branded && primitiveOf(shape) !== undefined;
}

function whyUnpicked({ planner, scope, from, to }: Job, fn: ConversionFunction): Help {
  const isMethod: boolean = fn.name.includes(".");
  const naming: Help = bareTag(isMethod ? to : from, { option: isMethod ? "func-from" : "func-to", value: fn.name });
  if (fn.symbol !== undefined && !takesOneValue(fn))
    return `fits, but needs ${fn.arity} arguments, and only a context object can follow the value`;
  if (planner.types.callsInto(fn, scope.mapping.location))
    return "fits, but itself calls a converter of this destination";
  if (planner.reserved.has(fn))
    return advise`fits, but a function that a tag or hook names is used only where it is named: add ${naming} here too`;
  return advise`fits, but its ${fn.symbol === undefined ? "name does" : "types do"} not say that it converts: name it with ${naming}`;
}
