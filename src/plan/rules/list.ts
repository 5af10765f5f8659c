import type { Conversion } from "../../model/plan.js";
import type { ListShape, Shape } from "../../model/shape.js";
import { builtInSymbol, genericRef, indexRef } from "../../model/type-ref.js";
import { innerJob, withTrail } from "../derive.js";
import { type BodyRequest, type Job, pairKey, partOf, type Side } from "../job.js";

/** Arrays and sets, item by item. */
export function list(job: Job): Conversion | BodyRequest | undefined {
  const [from, to] = [job.from.slot.shape, job.to.slot.shape];
  if (!isList(from) || !isList(to)) return undefined;
  return enter(job, (own: Job): Conversion => {
    const item: Conversion = own.planner.convert(innerJob(own, itemSide(own.from, from), itemSide(own.to, to)));
    return { kind: "list", from: from.kind, to: to.kind, item };
  });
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
