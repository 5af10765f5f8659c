import type { Conversion, Step } from "../../model/plan.js";
import { type Holder, holderOf, type Shape } from "../../model/shape.js";
import { withAbsence } from "../absence/absence.js";
import { keepsAbsent } from "../absence/keep.js";
import { innerJob, withoutTags, withSettings, withSides } from "../core/derive.js";
import type { Job, Side } from "../core/job.js";
import { sequence } from "../functions/functions.js";
import { sideOfEntry, type SourceEntry, stepsTo } from "../objects/sources.js";
import { contentSide, opened, unlessUnloaded } from "../orm/relations.js";
import { arraySide, asList, isList, itemByItem, itemSide } from "./list.js";

// A path through a list, such as `roles.name`, gives the list of that field of each item.

/** Converts the list or the holder that `entry` leads to, which may be absent. `inItems` says what is read in it. */
export function projected(given: Job, entry: SourceEntry, inItems: SourceEntry): Conversion {
  const isOptional: boolean | undefined = given.settings.optional || entry.hops.at(-1)?.tag?.optional;
  const job: Job = withSettings(given, { optional: isOptional });
  const held: Holder | undefined = holderOf(job.from.slot.shape);
  if (held?.lazy === undefined) return withAbsence(job, projection(job, inItems));
  const keysOnly: boolean = held.lazy.keys.includes(inItems.hops[0]?.field.name ?? "");
  // A relation further along the path is as optional as this one.
  const open = (own: Job): Conversion =>
    opened(withSettings(own, { optional: isOptional }), held, keysOnly, (content) =>
      held.holds === "value" ? pickedFrom(content, inItems) : projection(content, inItems),
    );
  return withAbsence(job, unlessUnloaded(job, held, keysOnly, (own) => withAbsence(own, open(own))) ?? open(job));
}

function pickedFrom(job: Job, entry: SourceEntry): Conversion {
  const own: Job = withSides(job, { from: sideOfEntry(job.from, entry) });
  const inner: Conversion = entry.inItems ? projected(own, entry, entry.inItems) : job.planner.convert(own);
  return { kind: "pick", steps: stepsTo(entry, false, keepsAbsent(job)), inner };
}

/** Converts a list that is present. */
function projection(job: Job, inItems: SourceEntry): Conversion {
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
  const steps: Step[] = stepsTo(inItems, false, keepsAbsent(job)).map((step, at) =>
    at === 0 && (nullable || undefinable || keepsAbsent(job)) ? { ...step, afterAbsent: true } : step,
  );
  const convertItem = (to: Side): Conversion => {
    const own: Job = innerJob(job, picked, to);
    return {
      kind: "pick",
      steps,
      inner: inItems.inItems ? projected(own, inItems, inItems.inItems) : planner.convert(own),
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
  const held: Holder | undefined = holderOf(picked.slot.shape);
  if (held?.holds === "value") {
    const value: Side = sideOfEntry(contentSide(withSides(job, { from: picked }), held), inItems);
    const { nullable, undefinable } = picked.slot;
    const canLack: boolean = value.slot.undefinable || nullable || undefinable || job.settings.optional === true;
    return valuesSide(job, list, { ...value, slot: { ...value.slot, undefinable: canLack } }, inItems);
  }
  const { side, shape } = asList(withSides(job, { from: picked }));
  const inner: Side = valuesSide(job, side, pickedSide(itemSide(side, shape), inItems), inItems);
  return arraySide(job, list, { ...inner, slot: { ...picked.slot, shape: inner.slot.shape } });
}
