// In an update, a function's result is merged like a field of the patch, unless it is a whole value for the target.
import type { Conversion, Converter } from "../../model/plan.js";
import { isUntyped, itemSlotOf, type Shape } from "../../model/shape.js";
import { problemsIn, stepsOf, withoutNotes } from "../../model/walk.js";
import { withoutFunction, withSettings, withSides } from "../core/derive.js";
import type { Job, Settings, Side } from "../core/job.js";

/** Plans how `from`, a function's result, is merged into the job's target. Undefined if it replaces that. */
export function mergedResult(job: Job, from: Side): Conversion | undefined {
  const { planner, settings, to } = job;
  if (settings.update !== "merge") return undefined;
  const { shape } = from.slot;
  const replacing: Job = withSides(withoutFunction(job), { from });
  const merging: Job = withSettings(replacing, { update: "merge" });
  if (settings.mergeBy !== undefined)
    return itemSlotOf(shape)?.shape.kind === "never" ? undefined : planner.convertPresent(merging);
  if (to.slot.shape.kind !== "object" || !canBePatch(shape, to.slot.shape)) return undefined;
  const fitted: Partial<Settings> = planner.types.accepts(to.slot.shape, shape) ? { implied: true } : {};
  if (isWhole(job, planner.convertPresent(withSettings(replacing, fitted)))) return undefined;
  const merged: Conversion = planner.convertPresent(withSettings(merging, fitted));
  return planner.isValid(merged) ? merged : undefined;
}

function canBePatch(result: Shape, target: Shape): boolean {
  if (result.kind !== "object") return isUntyped(result) || result.kind === "record";
  return result.id !== target.id && result.class?.extends(target) !== true;
}

/** Whether the conversion is sure to give every field of the target. */
function isWhole({ planner }: Job, conversion: Conversion): boolean {
  if (!planner.isValid(conversion)) return false;
  const step: Conversion = withoutNotes(conversion);
  if (step.kind !== "converter" || step.converter.role === "root") return true;
  const converter: Converter = step.converter;
  const { body } = converter;
  if (body.kind !== "object") return true;
  const mayThrow: boolean = problemsIn(stepsOf(converter)).some(({ code }) => code === "nullable-source");
  return body.reader === undefined && body.unfilled.length === 0 && !mayThrow;
}
