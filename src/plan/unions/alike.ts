import { type Field, type ObjectShape, type Shape, type Slot } from "../../model/shape.js";
import { tagKey } from "../../model/tag.js";
import { firstOf, groupBy } from "../../support/collections.js";
import type { Job } from "../core/job.js";
import { entriesIn, matchObject, prefixFor } from "../objects/match.js";
import { typedView } from "../objects/view.js";
import { tagOf } from "../tags/effective-tag.js";

/**
 * The variants of the job's source as one object type, if the target takes only fields that all of them declare alike.
 * Such a field may be absent if it may be in any variant.
 */
export function asOneObject(job: Job, variants: readonly ObjectShape[]): ObjectShape | undefined {
  const { planner, scope, from, to } = job;
  const [first] = variants;
  if (first === undefined || to.slot.shape.kind !== "object") return undefined;
  const declared = variants.flatMap((owner) =>
    owner.members().fields.map((field) => ({ field, tag: tagOf(scope, "from", owner, field) })),
  );
  const unlike: Set<string> = new Set();
  const fields = [...groupBy(declared, ({ field }) => field.name)].flatMap(([name, twins]): Field[] => {
    const slots: Slot[] = twins.map(({ field }) => field.slot());
    const shapes: Shape[] = [...new Set(slots.map(({ shape }) => shape))].filter(({ kind }) => kind !== "never");
    const tags = twins.map(({ tag }) => tag).filter((tag) => tag !== undefined);
    const tag = tags.find(({ role }) => role === "hidden") ?? tags[0];
    const isOneType: boolean =
      new Set(shapes.map(({ id }) => id)).size <= 1 || shapes.every(({ kind }) => kind === "literal");
    const isOneTag: boolean = tag?.role === "hidden" || new Set(tags.map(tagKey)).size <= 1;
    if (twins.length < variants.length || !isOneType || !isOneTag) unlike.add(name);
    const slot: Slot = {
      shape:
        shapes.length > 0 ? planner.types.union(isOneType ? shapes : shapes.slice(0, 1)) : (slots[0]?.shape ?? first),
      nullable: slots.some(({ nullable }) => nullable),
      undefinable: slots.some(({ undefinable }) => undefinable),
    };
    const optional: boolean = twins.some(({ field }) => field.optional);
    return twins.slice(0, 1).map(({ field }) => ({ ...field, optional, tag: () => tag, slot: () => slot }));
  });
  const merged: ObjectShape = {
    ...from.slot.shape,
    kind: "object",
    id: `all of ${from.slot.shape.id}`,
    mergedFrom: from.slot.shape.id,
    foreign: false,
    members: () => ({ fields, methods: [], branded: false, open: variants.some((variant) => variant.members().open) }),
    fault: () => firstOf(variants, (variant) => variant.fault()),
  };
  const matching = { types: planner.types, scope, view: typedView(scope, merged, []), updating: false };
  const matched = matchObject(matching, to, to.slot.shape, prefixFor(job));
  const takesUnlike: boolean =
    "matches" in matched && entriesIn(matched.matches).some(({ hops }) => unlike.has(hops[0]?.field.name ?? ""));
  return takesUnlike ? undefined : merged;
}
