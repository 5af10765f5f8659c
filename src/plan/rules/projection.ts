import type { Conversion, Step } from "../../model/plan.js";
import type { Shape } from "../../model/shape.js";
import { withAbsence } from "../absence.js";
import { innerJob, withoutTags, withSides } from "../derive.js";
import { sideOfEntry, type SourceEntry, stepsTo } from "../fields/sources.js";
import { sequence } from "../functions.js";
import type { Job, Side } from "../job.js";
import { arraySide, asList, isList, itemByItem, itemSide } from "./list.js";

// A path through a list, such as `roles.name`, gives the list of that field of each item.

/** Converts a list that is present. `inItems` says what is read of each item. */
export function projection(job: Job, inItems: SourceEntry): Conversion {
  const { planner, settings } = job;
  const target: Shape = job.to.slot.shape;
  const { read, side, shape } = asList(job);
  const item: Side = itemSide(side, shape);
  const { nullable, undefinable } = item.slot;
  const picked: Side = pickedSide(item, inItems);
  const isItemByItem: boolean =
    settings.named === undefined && settings.format !== "json" && settings.mergeBy === undefined;
  if (!isList(target) || !isItemByItem) {
    const values: Side = valuesSide(job, side, picked, inItems);
    return sequence(
      projection(withSides(withoutTags(job), { to: values }), inItems),
      planner.convertPresent(withSides(job, { from: values })),
    );
  }
  const steps: Step[] = stepsTo(inItems, false).map((step, at) =>
    at === 0 && (nullable || undefinable) ? { ...step, afterAbsent: true } : step,
  );
  const convertItem = (to: Side): Conversion => {
    const own: Job = innerJob(job, picked, to);
    return {
      kind: "pick",
      steps,
      inner: inItems.inItems ? withAbsence(own, projection(own, inItems.inItems)) : planner.convert(own),
    };
  };
  return sequence(read, itemByItem(job, shape.kind, target, convertItem));
}

/** A field of an absent item is absent. */
function pickedSide(item: Side, inItems: SourceEntry): Side {
  const side: Side = sideOfEntry(item, inItems);
  const isBelowAbsent: boolean = inItems.hops.length > 0 && (item.slot.nullable || item.slot.undefinable);
  return isBelowAbsent ? { ...side, slot: { ...side.slot, undefinable: true } } : side;
}

/** Returns the array of the picked values as they are, for a rule that needs the whole list. */
function valuesSide(job: Job, list: Side, picked: Side, { inItems }: SourceEntry): Side {
  if (inItems === undefined) return arraySide(job, list, picked);
  const { side, shape } = asList(withSides(job, { from: picked }));
  const inner: Side = valuesSide(job, side, pickedSide(itemSide(side, shape), inItems), inItems);
  return arraySide(job, list, { ...inner, slot: { ...picked.slot, shape: inner.slot.shape } });
}
