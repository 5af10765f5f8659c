import type { Conversion } from "../../model/plan.js";
import type { Slot } from "../../model/shape.js";
import { genericRef } from "../../model/type-ref.js";
import { withoutNotes } from "../../model/walk.js";
import { enter } from "../collections/list.js";
import { innerJob, withSettings } from "../core/derive.js";
import { type BodyRequest, type Job, partOf, type Side } from "../core/job.js";
import { hasOpenHiddenField } from "../hidden/search.js";

/** A promise becomes another through `then`, so nothing is awaited and the converter stays synchronous. */
export function promise(job: Job): Conversion | BodyRequest | undefined {
  const { planner, from, to } = job;
  const source: Slot | undefined = from.slot.shape.awaited?.();
  if (source === undefined) return undefined;
  const isOpen: boolean = to.slot.shape.kind === "unknown" && hasOpenHiddenField(job, from.slot.shape);
  const target: Slot | undefined = isOpen ? planner.types.unknown : to.slot.shape.awaited?.();
  if (target === undefined) return undefined;
  const isAccepted: boolean = planner.types.accepts(to.slot.shape, from.slot.shape);
  const awaited = (side: Side, slot: Slot): Side => partOf(side, slot, genericRef("Awaited", side.ref), "");
  return enter(job, (own: Job): Conversion => {
    const inside: Job = innerJob(own, awaited(own.from, source), awaited(own.to, target));
    const value: Conversion = planner.convert(isAccepted ? withSettings(inside, { implied: true }) : inside);
    const staysWhole: boolean = isAccepted && (withoutNotes(value).kind === "assign" || !planner.isValid(value));
    return staysWhole ? { kind: "assign" } : { kind: "promise", value };
  });
}
