import type { ConversionFunction } from "../../model/function.js";
import type { Conversion } from "../../model/plan.js";
import { type Maker, type ObjectShape, primitiveOf } from "../../model/shape.js";
import type { SymbolRef } from "../../model/type-ref.js";
import { looseKey } from "../../model/words.js";
import { isDefined } from "../../support/lazy.js";
import { type Fit, fitsOf, isTie, refuseTie, takesOneValue, useFunction } from "../functions.js";
import type { Handling, Job } from "../job.js";

/** A class converts itself: by a static method, a constructor of one scalar, or a `toXxx()` method. */
export function classMethods(job: Job): Conversion | Handling | undefined {
  const [from, to] = [job.from.slot.shape, job.to.slot.shape];
  const target: ObjectShape | undefined = to.kind === "object" && to.class !== undefined ? to : undefined;
  // A method for the root pair may well call the converter that is being planned.
  const isRootPair: boolean = job.root === true && from.kind === "object" && to.kind === "object";
  if (from.id === to.id || (isRootPair && target?.class?.constructors().length !== 0)) return undefined;
  if (job.update === "merge" && from.kind === "object" && to.kind === "object") return undefined;

  const factories = (target?.class?.factories() ?? []).map(({ factory }) => factory).filter(isDefined);
  const made: Fit[] = returning(
    job,
    factories.filter((fn) => takesOneValue(fn) && (fn.picked === "anywhere" || from.kind === "unknown")),
  );
  // A static method that merely accepts the source, as `create(props)` may, would be handed all its other fields too.
  const safe: Fit[] = from.kind === "object" ? made.filter(({ application }) => application.exact) : made;
  if (safe.length > 0) return best(job, safe, `from${job.from.name}`);
  const constructed: Conversion | undefined = target && byConstructor(job, target);
  if (constructed !== undefined || from.kind !== "object" || isRootPair) return constructed;
  const exported: Fit[] = returning(job, from.class?.exporters() ?? []);
  return exported.length > 0 ? best(job, exported, `to${job.to.name}`) : undefined;
}

function returning(job: Job, functions: readonly ConversionFunction[]): Fit[] {
  return fitsOf(job, functions).filter(({ application }) => application.returnsTarget);
}

/** Of several, the exact ones; of those, the one that is named for the other type. */
function best(job: Job, fits: readonly Fit[], likelyName: string): Conversion | Handling | undefined {
  const exact: Fit[] = fits.filter(({ application }) => application.exact);
  const close: readonly Fit[] = exact.length > 0 ? exact : fits;
  const named: Fit[] = close.filter(({ fn }) => looseKey(fn.name.split(".").at(-1) ?? "") === looseKey(likelyName));
  const chosen: readonly Fit[] = named.length > 0 ? named : close;
  return isTie(chosen) ? refuseTie(job, chosen) : chosen[0] && useFunction(job, chosen[0]);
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
