// An iterable object is a collection: its entries are its data, and fields such as `size` only describe them.
import type { Conversion } from "../../model/plan.js";
import { type Field, itemSlotOf, membersOf, type ObjectShape, type Shape, type Slot } from "../../model/shape.js";
import { builtInSymbol, genericRef, indexRef, type TypeRef } from "../../model/type-ref.js";
import { classMethods } from "../classes/class-methods.js";
import type { Job, Rule } from "../core/job.js";
import { functionRemedy, refuse } from "../messages/problems.js";
import { entryByEntry, type Table } from "./keyed.js";

const COUNTS: readonly string[] = ["size", "length", "count"];

/** An iterable of pairs, such as Immutable's `Map`, goes where a `Map` does. No other iterable fills a record. */
export function collectionToTable(job: Job): ReturnType<Rule> {
  const [from, to] = [job.from.slot.shape, job.to.slot.shape];
  const item: Slot | undefined = "iterated" in from && !from.isForm ? from.iterated?.() : undefined;
  if (item === undefined) return undefined;
  const pairs: Table | undefined = pairsOf(item, job.from.ref);
  // A class that makes the Map itself knows best what belongs in it.
  if (pairs !== undefined) return (to.kind === "map" ? classMethods(job) : undefined) ?? entryByEntry(job, pairs);
  return to.kind === "record" && isCollection(from) ? refuseFields(job, "its items have no keys") : undefined;
}

/** Keeps one collection class from being built of the fields of another, which would leave it empty. */
export function collectionToCollection(job: Job): Conversion | undefined {
  const [from, to] = [job.from.slot.shape, job.to.slot.shape];
  if (to.kind !== "object" || job.settings.maker !== undefined) return undefined;
  if (from.kind !== "object" || !isCollection(from) || to.iterated?.() === undefined) return undefined;
  // A method such as `getItems()` can fill the target.
  if (from.members().fields.some((field) => field.read === "method" && holdsItems(field))) return undefined;
  return refuseFields(job, `there is no way to make ${to.text()} of its items`);
}

function pairsOf({ shape, nullable, undefinable }: Slot, owner: TypeRef): Table | undefined {
  const [key, value, third] = shape.kind === "tuple" && !nullable && !undefinable ? shape.items() : [];
  if (key?.presence !== "required" || value?.presence !== "required" || third !== undefined) return undefined;
  const pair: TypeRef = genericRef(builtInSymbol("ItemOf"), owner);
  const refs = { key: indexRef(pair, 0), value: indexRef(pair, 1) };
  return { kind: "pairs", key: key.slot, value: value.slot, refs, required: [], isFinite: false };
}

/** An iterable whose fields hold its items, as those of a page of results or of a point do, is a model instead. */
export function isCollection(shape: Shape): boolean {
  const item: Slot | undefined = shape.kind === "object" ? shape.iterated?.() : undefined;
  return shape.kind === "object" && item !== undefined && !showsItems(shape, item);
}

function showsItems(owner: ObjectShape, item: Slot): boolean {
  const { fields, privateFields = [] } = owner.members();
  const readable = fields.filter(({ read }) => read === "property" || read === "getter");
  if (readable.some(holdsItems)) return true;
  const isItem = ({ name, slot }: Field): boolean =>
    !COUNTS.includes(name) && membersOf(item.shape).some(({ id }) => id === slot().shape.id);
  return privateFields.length === 0 && readable.some(isItem);
}

function holdsItems({ slot }: Field): boolean {
  return membersOf(slot().shape).some(
    (shape) => itemSlotOf(shape) !== undefined || ["map", "record", "tuple"].includes(shape.kind),
  );
}

function refuseFields(job: Job, reason: string): Conversion {
  return refuse(job, "no-conversion", functionRemedy(job), `it is a collection, and ${reason}`);
}
