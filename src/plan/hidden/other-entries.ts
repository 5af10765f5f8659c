import type { FieldPlan } from "../../model/plan.js";
import type { ObjectShape, Shape, Slot } from "../../model/shape.js";
import { slotStructure } from "../../model/structure.js";
import { builtInSymbol, genericRef, plainRef, quote, type TypeRef, unionRef } from "../../model/type-ref.js";
import { listOf } from "../core/constants.js";
import { memberJob } from "../core/derive.js";
import { type Job, partOf, seenAs, type Side } from "../core/job.js";
import { contentOf, keyedShape } from "../core/synthetic.js";
import { sequence } from "../functions/functions.js";
import { builtInCall } from "../values/built-in.js";

/**
 * Plans the entries that a rebuilt object has under its index signature. They become `value`, or else keep their type.
 * It returns undefined if the object has none that can be listed.
 */
export function otherEntriesOf(job: Job, shape: ObjectShape, value?: Side): FieldPlan | undefined {
  const { planner, scope, from, to, settings } = job;
  const { fields, privateFields = [], indexed } = shape.members();
  const slot: Slot | undefined = indexed?.();
  if (slot === undefined) return undefined;
  const entry: Side = partOf(from, slot, slotStructure(slot) ?? entryRef(from.ref, shape), "[]");
  const recordOf = (side: Side): Shape => keyedShape("record", planner.types.scalar("string"), contentOf(side));
  const target: Side = seenAs(to, recordOf(value ?? entry));
  const own = { epoch: settings.epoch, encoding: settings.encoding };
  const ignored = [scope, ...scope.callers].flatMap(({ options }) => options.ignoreFields);
  const known: Set<string> = new Set([...fields, ...privateFields, ...ignored].map(({ name }) => name));
  return {
    name: "",
    write: "rest",
    type: target.ref,
    source: { kind: "path", steps: [] },
    conversion: sequence(
      { ...builtInCall("otherEntries", listOf([...known])), typeArguments: [contentOf(entry).ref] },
      planner.convertPresent(memberJob(job, seenAs(from, recordOf(entry)), target, {}, own, [])),
    ),
    place: from.place,
  };
}

/** Names the type of the entries without naming their keys, which may be a pattern. */
function entryRef(owner: TypeRef, shape: ObjectShape): TypeRef {
  const { fields, methods } = shape.members();
  const declared: TypeRef[] = [...fields.map(({ name }) => name), ...methods].map((name) => plainRef(quote(name)));
  return genericRef(builtInSymbol("EntryOf"), genericRef("Omit", owner, unionRef(declared)));
}
