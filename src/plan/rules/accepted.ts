import type { Conversion } from "../../model/plan.js";
import { membersOf, type Shape } from "../../model/shape.js";
import type { Job } from "../job.js";
import { assignOrCopy } from "./copy.js";

const WHOLE: readonly Shape["kind"][] = ["scalar", "literal", "value", "opaque"];

/** A value that is never taken apart, and that the target accepts as it is. */
export function acceptedValue(job: Job): Conversion | undefined {
  const { types } = job.planner;
  const targets: Shape[] = membersOf(job.to.slot.shape).filter(({ kind }) => WHOLE.includes(kind) || kind === "json");
  if (targets.length === 0 || job.settings.named !== undefined) return undefined;
  const target: Shape =
    targets.length === membersOf(job.to.slot.shape).length ? job.to.slot.shape : types.union(targets);
  const canPass = (source: Shape): boolean => {
    if (target.kind === "json") return source.kind === "scalar" || source.kind === "literal";
    const isInstance: boolean = source.kind === "object" && source.class !== undefined;
    return WHOLE.includes(source.kind) || isInstance || targets.some(({ kind }) => kind === "opaque");
  };
  const { shape } = job.from.slot;
  return membersOf(shape).every(canPass) && types.accepts(target, shape) ? assignOrCopy(job) : undefined;
}
