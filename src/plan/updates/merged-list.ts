import type { Conversion, ListMerge, Step } from "../../model/plan.js";
import {
  type Field,
  isUntyped,
  itemSlotOf,
  type ObjectShape,
  primitiveOf,
  type Shape,
  type Slot,
} from "../../model/shape.js";
import { withSuggestion } from "../../model/suggest.js";
import type { Tag } from "../../model/tag.js";
import { genericRef, pathStep, propertyRef, type TypeRef } from "../../model/type-ref.js";
import { withoutNotes } from "../../model/walk.js";
import { looseKey } from "../../model/words.js";
import { keepsAbsent } from "../absence/keep.js";
import { asList, itemSide, SPREAD } from "../collections/list.js";
import { innerJob, inScope, withSettings, withSides } from "../core/derive.js";
import { type Job, presentSide, type Scope, seenAs, type Side } from "../core/job.js";
import { contentOf } from "../core/synthetic.js";
import { sequence } from "../functions/functions.js";
import { refuse } from "../messages/problems.js";
import { advise, withoutInTag } from "../messages/remedies.js";
import { sideOfEntry, type SourceEntry, stepsTo } from "../objects/sources.js";
import { useSetting } from "../scope/used-settings.js";
import { keyOfField, plainName, tagOf } from "../tags/effective-tag.js";
import { builtInCall } from "../values/built-in.js";

/** In an update, `merge-by=` merges each item of a list into the target's item that has the same key. */
export function mergedList(job: Job): Conversion | undefined {
  const { planner, settings, scope } = job;
  if (settings.mergeBy === undefined || settings.update !== "merge" || settings.named !== undefined) return undefined;
  const name: string = useSetting(job, "mergeBy") ?? "";
  const [from, to] = [job.from.slot.shape, job.to.slot.shape];
  const refused = (reason: string, help: string): Conversion =>
    refuse(
      job,
      "bad-tag",
      advise`${help}, or remove ${withoutInTag([job.to, job.from], "merge-by", "merge-by=")} to replace the list`,
      `merge-by=${name} ${reason}`,
    );
  const owner: Shape | undefined =
    to.kind === "array" && !to.item().nullable && !to.item().undefinable ? to.item().shape : undefined;
  if (to.kind !== "array" || owner?.kind !== "object" || (itemSlotOf(from) === undefined && !isUntyped(from)))
    return refused(
      "needs a list on both sides, and in the target an array of one object type",
      "merge it with a function of your own",
    );
  const field: Field | undefined = keyFieldOf(scope, owner, name);
  if (field === undefined)
    return refused(
      `names no visible field of ${owner.text()}`,
      withSuggestion(
        name,
        owner.members().fields.map((one) => one.name),
        "name the field that tells the items apart",
      ),
    );
  const { read, side, shape } = asList(job);
  const [source, target] = [itemSide(side, shape), itemSide(job.to, to)];
  const canBeAbsent: boolean =
    source.slot.shape.kind !== "unknown" && (source.slot.nullable || source.slot.undefinable);
  const keeps: boolean = keepsAbsent(job);
  if (canBeAbsent && !settings.compact && !keeps)
    return refused("cannot match an absent item", "drop those with ,compact");
  const own: Job = withSettings(innerJob(job, presentSide(source), target), { isAskedFor: scope.options.trust });
  // A new item is an ordinary case here, so it is planned like a nested object that the target may lack.
  const lacking: Side = { ...target, slot: { ...target.slot, undefinable: true } };
  const item: Conversion = planner.convertPresent(withSettings(withSides(own, { to: lacking }), { update: "merge" }));
  if (!planner.isValid(item)) return item;
  if (withoutNotes(item).kind !== "merge")
    return refused("cannot merge items that are converted as a whole", "merge the list with a function of your own");
  const keys: ListMerge["keys"] = keysOf(own, owner, field);
  if (!planner.isValid(keys.from))
    return refused(
      `finds no key in ${source.path} that can be compared with ${target.path}${pathStep(field.name)}`,
      `give the items of the patch a field ${name}`,
    );
  const kept: Conversion = useSetting(job, "compact") ? builtInCall("presentItems") : { kind: "assign" };
  return sequence(sequence(shape.kind === "set" ? sequence(read, SPREAD) : read, kept), {
    kind: "merge-list",
    keys,
    item: keeps ? { kind: "kept", present: item } : item,
  });
}

/** The key may be given by the field's name or by the key in its tag. */
function keyFieldOf(scope: Scope, owner: ObjectShape, name: string): Field | undefined {
  const visible = owner
    .members()
    .fields.filter((field) => field.read !== "none" && tagOf(scope, "to", owner, field)?.role !== "hidden");
  return (
    visible.find((field) => plainName(field) === name) ??
    visible.find((field) => looseKey(keyOfField(field, tagOf(scope, "to", owner, field)).join("")) === looseKey(name))
  );
}

/** The patch's key is read by converting its item to an object of that one field, so tags and functions apply as ever. */
function keysOf(job: Job, owner: ObjectShape, field: Field): ListMerge["keys"] {
  const { planner, scope } = job;
  const held: SourceEntry = { key: [], hops: [{ field, tag: undefined }] };
  const key: Side = sideOfEntry(job.to, held);
  const name: string = plainName(field);
  const slot: Slot = { ...key.slot, undefinable: true };
  const tag: Tag | undefined = tagOf(scope, "to", owner, field);
  const only: Field = {
    ...field,
    name,
    optional: true,
    read: "property",
    write: "property",
    initialized: false,
    slot: () => slot,
    // An item without a key is a new one, whatever default its key then gets.
    tag: () => tag && { ...tag, default: undefined },
  };
  const ref: TypeRef = genericRef("Partial", propertyRef(name, contentOf(key).ref));
  const holder: ObjectShape = {
    kind: "object",
    id: `${name} of ${owner.id}`,
    handle: undefined,
    foreign: false,
    text: () => owner.text(),
    name: () => undefined,
    ref: () => ref,
    place: () => undefined,
    fault: () => undefined,
    members: () => ({ fields: [only], methods: [], branded: false, open: false }),
  };
  const keyScope: Scope = {
    ...scope,
    key: `${scope.key} merge keys`,
    options: { ...scope.options, unmappedSource: "ignore", unmappedOptional: "error" },
  };
  const toHolder: Conversion = planner.convertPresent(
    withSides(inScope(job, keyScope), { to: { ...seenAs(job.to, holder), name: `${job.to.name}Key` } }),
  );
  const text: Side = {
    ...seenAs(key, planner.types.scalar("string")),
    slot: { ...slot, shape: planner.types.scalar("string") },
  };
  const comparable = (from: Side): Conversion =>
    primitiveOf(slot.shape) === undefined ? planner.convert(innerJob(job, from, text)) : { kind: "assign" };
  // An absent item has no key, so it matches none.
  const keeps: boolean = keepsAbsent(job);
  const from: Conversion = sequence(toHolder, {
    kind: "pick",
    steps: [{ name, read: "property", afterAbsent: false }],
    inner: comparable({ ...key, slot }),
  });
  const steps: Step[] = stepsTo(held, false).map((step) => ({ ...step, afterAbsent: keeps }));
  return { from: keeps ? { kind: "kept", present: from } : from, to: { kind: "pick", steps, inner: comparable(key) } };
}
