import type { Conversion, TupleBody, TuplePart } from "../../model/plan.js";
import type { Shape, Slot, TupleItem } from "../../model/shape.js";
import { indexRef, slotRef, type TypeRef } from "../../model/type-ref.js";
import { literal } from "../core/constants.js";
import { innerJob, narrowJob } from "../core/derive.js";
import { type BodyRequest, type Job, partOf, seenAs, type Side } from "../core/job.js";
import { contentOf, listShape } from "../core/synthetic.js";
import { sequence } from "../functions/functions.js";
import { functionRemedy, refuse } from "../messages/problems.js";
import { builtInCall } from "../values/built-in.js";
import { isList, itemSide } from "./list.js";

/** Tuples, position by position; to a list; and from a list whose length is checked. */
export function tuple(job: Job): Conversion | BodyRequest | undefined {
  const { planner } = job;
  const [from, to] = [job.from.slot.shape, job.to.slot.shape];
  if (from.kind === "tuple" && to.kind === "set") {
    const [first] = from.items();
    const isUniform: boolean = from
      .items()
      .every(({ slot, presence }) => presence !== "optional" && first !== undefined && isSameSlot(slot, first.slot));
    if (first !== undefined && isUniform) {
      const items: Shape = listShape("array", contentOf(itemAt(job.from, from.items(), 0)), true);
      return planner.convertPresent(narrowJob(job, seenAs(job.from, items), job.to));
    }
    const array: Shape = listShape("array", contentOf(itemSide(job.to, to)));
    const toArray: Conversion = planner.convertPresent(narrowJob(job, job.from, seenAs(job.to, array)));
    return sequence(toArray, { kind: "list", from: "array", to: "set", item: { kind: "assign" } });
  }
  if (from.kind === "tuple" && (to.kind === "tuple" || to.kind === "array")) {
    const targets: readonly TupleItem[] = to.kind === "tuple" ? to.items() : [{ slot: to.item(), presence: "rest" }];
    if (!fitsInto(from.items(), targets))
      return refuse(job, "no-conversion", functionRemedy(job), "the tuples differ in length");
    return { kind: "body", isModel: false, build: (own) => fromTuple(own, from.items(), targets) };
  }
  if (!isList(from) || to.kind !== "tuple") return undefined;
  const items: readonly TupleItem[] = to.items();
  const item: Side = itemSide(job.from, from);
  const array: Side = seenAs(job.from, listShape("array", contentOf(item), true));
  const build: Conversion = planner.converterFor(narrowJob(job, array, job.to), {
    kind: "body",
    isModel: false,
    build: (own) => fromList(own, item, items),
  });
  const spread: Conversion =
    from.kind === "set" ? { kind: "list", from: "set", to: "array", item: { kind: "assign" } } : { kind: "assign" };
  return sequence(
    spread,
    sequence(builtInCall("checkLength", literal(minLength(items)), literal(maxLength(items))), build),
  );
}

function isSameSlot(one: Slot, other: Slot): boolean {
  return one.shape.id === other.shape.id && one.nullable === other.nullable && one.undefinable === other.undefinable;
}

function minLength(items: readonly TupleItem[]): number {
  return items.filter(({ presence }) => presence === "required").length;
}

function maxLength(items: readonly TupleItem[]): number {
  return restIndex(items) < 0 ? items.length : Infinity;
}

function restIndex(items: readonly TupleItem[]): number {
  return items.findIndex(({ presence }) => presence === "rest");
}

function trailing(items: readonly TupleItem[]): number {
  return restIndex(items) < 0 ? 0 : items.length - restIndex(items) - 1;
}

/** Whether each source item has one place in the target, whatever the tuple's length at run time. */
function fitsInto(sources: readonly TupleItem[], targets: readonly TupleItem[]): boolean {
  if (restIndex(sources) >= 0)
    return (
      restIndex(targets) >= 0 && restIndex(targets) <= restIndex(sources) && trailing(targets) <= trailing(sources)
    );
  const hasOptional: boolean = sources.length > minLength(sources);
  return (
    sources.length <= maxLength(targets) &&
    sources.length >= minLength(targets) &&
    !(hasOptional && trailing(targets) > 0)
  );
}

function itemAt(side: Side, items: readonly TupleItem[], index: number): Side {
  const item: TupleItem | undefined = items[index];
  const isFixed: boolean = restIndex(items) < 0 || index < restIndex(items);
  const ref: TypeRef =
    side.slot.shape.kind === "tuple" && index <= (isFixed ? index : restIndex(items))
      ? indexRef(side.ref, index)
      : indexRef(side.ref);
  return partOf(side, item?.slot ?? side.slot, ref, item?.presence === "rest" ? "[]" : `[${index}]`);
}

/** An optional item is left out, and never written as `undefined`. */
function resultAt(side: Side, items: readonly TupleItem[], index: number): TypeRef {
  const { ref, slot } = itemAt(side, items, index);
  return slotRef(ref, items[index]?.presence === "optional" ? { ...slot, undefinable: false } : slot);
}

function fromTuple(job: Job, sources: readonly TupleItem[], targets: readonly TupleItem[]): TupleBody {
  const rest: number = restIndex(sources);
  const parts = sources.map(({ presence }: TupleItem, index: number): TuplePart => {
    const fromEnd: number = sources.length - index;
    const position: number =
      fromEnd <= trailing(targets)
        ? targets.length - fromEnd
        : restIndex(targets) < 0
          ? index
          : Math.min(index, restIndex(targets));
    const from: Side = itemAt(job.from, sources, index);
    const canOmit: boolean = presence === "optional" && targets[position]?.presence !== "required";
    const conversion: Conversion = job.planner.convert(
      innerJob(job, from, itemAt(job.to, targets, position), canOmit ? { canOmit } : {}),
    );
    const result: TypeRef = resultAt(job.to, targets, position);
    if (presence === "rest") return { index, result, after: trailing(sources), type: contentOf(from).ref, conversion };
    return rest >= 0 && index > rest
      ? { index: -fromEnd, result, type: contentOf(from).ref, conversion }
      : { index, result, conversion };
  });
  const isOpen: boolean = sources.some(({ presence }) => presence === "optional");
  return { kind: "tuple", parts, minLength: isOpen ? Math.max(minLength(sources), minLength(targets)) : undefined };
}

function fromList(job: Job, item: Side, targets: readonly TupleItem[]): TupleBody {
  const rest: number = restIndex(targets);
  const parts = targets.map(({ presence }: TupleItem, index: number): TuplePart => {
    const from: Side = presence === "optional" ? { ...item, slot: { ...item.slot, undefinable: true } } : item;
    const conversion: Conversion = job.planner.convert(
      innerJob(job, from, itemAt(job.to, targets, index), presence === "optional" ? { canOmit: true } : {}),
    );
    const type: TypeRef = contentOf(from).ref;
    const result: TypeRef = resultAt(job.to, targets, index);
    if (presence === "rest") return { index, result, after: trailing(targets), type, conversion };
    return { index: rest >= 0 && index > rest ? index - targets.length : index, result, type, conversion };
  });
  return {
    kind: "tuple",
    parts,
    minLength: targets.some(({ presence }) => presence === "optional") ? minLength(targets) : undefined,
  };
}
