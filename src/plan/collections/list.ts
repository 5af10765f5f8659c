import type { Conversion } from "../../model/plan.js";
import { itemSlotOf, type ListShape, type Shape, type Slot } from "../../model/shape.js";
import { arrayRef, builtInSymbol, genericRef, indexRef, plainRef } from "../../model/type-ref.js";
import { innerJob, narrowJob, withoutTags, withSides, withTrail } from "../core/derive.js";
import { type BodyRequest, isLiveShape, type Job, pairKey, partOf, seenAs, type Side } from "../core/job.js";
import { contentOf } from "../core/synthetic.js";
import { isBareIterable } from "../core/type-walk.js";
import { sequence } from "../functions/functions.js";
import { useSetting } from "../scope/used-settings.js";
import { builtInCall, stepCall } from "../values/built-in.js";

export const SPREAD: Conversion = { kind: "list", from: "set", to: "array", item: { kind: "assign" } };

/** Arrays and sets, item by item. */
export function list(job: Job): Conversion | BodyRequest | undefined {
  const [from, to] = [job.from.slot.shape, job.to.slot.shape];
  if (!isList(from) || !isList(to)) return undefined;
  return enter(job, (own: Job): Conversion =>
    itemByItem(own, from.kind, to, (item) => own.planner.convert(innerJob(own, itemSide(own.from, from), item))),
  );
}

/** An iterable object, such as Immutable's `List`, is spread into an array. That also fills an `Iterable`. */
export function iterable(job: Job): Conversion | undefined {
  const [from, to] = [job.from.slot.shape, job.to.slot.shape];
  const wanted: Slot | undefined = isBareIterable(to) ? itemSlotOf(to) : undefined;
  if (wanted !== undefined && itemSlotOf(from) !== undefined)
    return job.planner.convertPresent(narrowJob(job, job.from, arraySide(job, job.to, iteratedSide(job.to, wanted))));
  const item: Slot | undefined =
    from.kind === "object" && (isList(to) || to.kind === "tuple") ? from.iterated?.() : undefined;
  if (item === undefined) return undefined;
  const array: Side = arraySide(job, job.from, iteratedSide(job.from, item));
  return sequence(SPREAD, job.planner.convertPresent(narrowJob(job, array, job.to)));
}

/** Plans a list from the conversion of one item to the given place. With `compact`, absent results are dropped. */
export function itemByItem(
  job: Job,
  kind: ListShape["kind"],
  to: ListShape,
  convertItem: (to: Side) => Conversion,
): Conversion {
  const target: Side = itemSide(job.to, to);
  // The `map` of a live array returns another live one, so it is spread first, as a set is.
  const from: ListShape["kind"] = job.from.isLive || isLiveShape(job.from.slot.shape) ? "set" : kind;
  if (!job.settings.compact) return { kind: "list", from, to: to.kind, item: convertItem(target) };
  useSetting(job, "compact");
  // Dropping comes last, so that a failure is reported at the item's index in the source.
  const item: Conversion = convertItem({ ...target, slot: { ...target.slot, nullable: false, undefinable: true } });
  const items: Conversion =
    from === "array" && item.kind === "assign" ? item : { kind: "list", from, to: "array", item };
  const kept: Conversion = sequence(items, stepCall({ call: "presentItems", loses: "absent items are dropped" }));
  return to.kind === "array"
    ? kept
    : sequence(kept, { kind: "list", from: "array", to: "set", item: { kind: "assign" } });
}

/** Returns the job's source as an array or a set, with the conversion that makes it one. */
export function asList(job: Job): { readonly read: Conversion; readonly side: Side; readonly shape: ListShape } {
  const { planner, from } = job;
  if (isList(from.slot.shape)) return { read: { kind: "assign" }, side: from, shape: from.slot.shape };
  const item: Slot | undefined = itemSlotOf(from.slot.shape);
  const side: Side = arraySide(
    job,
    from,
    item ? iteratedSide(from, item) : partOf(from, planner.types.unknown, plainRef("unknown"), "[]"),
  );
  const read: Conversion = item
    ? planner.convertPresent(withSides(withoutTags(job), { to: side }))
    : builtInCall("readArray");
  return { read, side, shape: side.slot.shape as ListShape };
}

/** Returns the place `owner`, seen as an array of these items. */
export function arraySide({ planner }: Job, owner: Side, item: Pick<Side, "slot" | "ref">): Side {
  return seenAs(owner, planner.types.arrayOf(item.slot), arrayRef(contentOf(item).ref, false));
}

function iteratedSide(owner: Side, item: Slot): Side {
  return partOf(owner, item, genericRef(builtInSymbol("ItemOf"), owner.ref), "[]");
}

export function isList(shape: Shape): shape is ListShape {
  return shape.kind === "array" || shape.kind === "set";
}

export function itemSide(side: Side, shape: ListShape): Side {
  return partOf(
    side,
    shape.item(),
    shape.kind === "array" ? indexRef(side.ref) : genericRef(builtInSymbol("ItemOf"), side.ref),
    "[]",
  );
}

/** Plans what a collection holds. One that holds itself, as `type Tree = Tree[]` does, needs a function to call. */
export function enter(job: Job, plan: (job: Job) => Conversion): Conversion | BodyRequest {
  const pair: string = pairKey(job.from.slot.shape, job.to.slot.shape);
  const inside = (own: Job): Conversion => plan(withTrail(own, { within: [...own.trail.within, pair] }));
  if (!job.trail.within.includes(pair)) return inside(job);
  return { kind: "body", isModel: false, build: (own) => ({ kind: "value", conversion: inside(own) }) };
}
