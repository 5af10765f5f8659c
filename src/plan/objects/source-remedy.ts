import type { Help } from "../../model/remedy.js";
import { type Field, itemSlotOf, type Shape } from "../../model/shape.js";
import { nearest } from "../../model/suggest.js";
import { pathStep } from "../../model/type-ref.js";
import { listWords, looseKey } from "../../model/words.js";
import { type Job, type Side, variantOf } from "../core/job.js";
import { isBareKey } from "../../model/tag-text.js";
import { advise, listIn, someKey, tagOn, tagOnAny } from "../messages/remedies.js";
import { keyOfField, tagOf } from "../tags/effective-tag.js";
import { oneofCase } from "../unions/oneof.js";
import type { Miss } from "./match.js";
import { entryPath, sideOfEntry, type SourceEntry } from "./sources.js";
import type { Target } from "./targets.js";
import type { View } from "./view.js";

/** A hint compares each field without a source with every field of the source. */
const MOST_SEARCHED: number = 500;

/** How to give a source to a target field that has none. */
export function sourceRemedy(job: Job, view: View, { field, tag, side }: Target, miss: Miss | undefined): Help {
  if (tag?.isUnlisted) return advise`add it to ${listIn(job.scope.inverse ? "inverseOnlyFields" : "onlyFields", side)}`;
  const own: readonly string[] = keyOfField(field, tag);
  const key: string = (miss?.key ?? own).join(".");
  if (variantOf(job).fixed !== undefined && oneofCase(job.to.slot.shape)?.payload === field)
    return advise`tag the field that holds the case's value with ${tagOnAny(job.from, "value")}`;
  if (miss?.lacking?.length) return `flat fields fill only a part of it: add one for ${listWords(miss.lacking, "and")}`;
  const isSearched: boolean = view.entries.length <= MOST_SEARCHED;
  const projected: SourceEntry | undefined =
    itemSlotOf(side.slot.shape) &&
    view.entries.find((entry) => entry.key.length > 1 && looseKey(entry.key[0] ?? "") === looseKey(key));
  if (projected !== undefined)
    return advise`${projected.key.join(".")} is a path through this list, which is only ever read: name another source with ${someKey(side)}`;
  const barred: Help | undefined = isSearched ? barredRemedy(job, side, key, tag !== undefined) : undefined;
  if (barred !== undefined) return barred;
  // A tag in a flattened object names only the end of its key.
  if (key !== own.join(".")) return `give ${job.from.path} a field with the key ${key}`;
  const nesting: Help | undefined =
    isSearched && tag === undefined ? nestingRemedy(job, view, key, side, miss?.missing) : undefined;
  if (nesting !== undefined) return nesting;
  const likely: string | undefined = nearest(key, isSearched ? view.entries.map((entry) => entry.key.join(".")) : []);
  const meant: SourceEntry | undefined =
    likely === undefined ? undefined : view.entries.find((entry) => entry.key.join(".") === likely);
  if (meant !== undefined)
    return advise`did you mean ${meant.key.join(".")}? Say so with ${tagOn(side, { key: meant.key })}`;
  return tag?.key === undefined ? advise`name its source with ${someKey(side)}` : `correct its key ${key}`;
}

/** The two models have the same fields, but one keeps them in a nested object. */
function nestingRemedy(
  { from }: Job,
  view: View,
  key: string,
  side: Side,
  missing: readonly Target[] = [],
): Help | undefined {
  const target: Shape = side.slot.shape;
  const has = (path: readonly string[]): boolean => view.find(path, () => true).length > 0;
  const holder: SourceEntry | undefined = view.entries.find(
    (entry) => has([...entry.key, key]) && entry.hops.at(-1)?.field.slot().shape.kind === "object",
  );
  if (holder !== undefined && [...holder.key, key].every(isBareKey)) {
    const path: Help = tagOn(side, { key: [...holder.key, key] });
    const held: number = missing.filter(({ field, tag }) => has([...holder.key, ...keyOfField(field, tag)])).length;
    const flatten: Help = tagOn(sideOfEntry(from, holder), { key: "..." });
    return held > 1
      ? advise`${from.path}${entryPath(holder)} has ${String(held)} of the missing fields: flatten it with ${flatten}, take this one with ${path}`
      : advise`${from.path}${entryPath(holder)} has it: take it with ${path}`;
  }
  const isFlat: boolean =
    target.kind === "object" &&
    !view.untyped &&
    target
      .members()
      .fields.some(({ name }) => view.entries.some((entry) => looseKey(entry.key.join("")) === looseKey(name)));
  return isFlat ? advise`${from.path} has its fields: flatten it with ${tagOn(side, { key: "..." })}` : undefined;
}

/** The source has the field, but a tag or the lack of one keeps it out. */
function barredRemedy({ scope, from }: Job, side: Side, key: string, isTagged: boolean): Help | undefined {
  const { shape } = from.slot;
  if (shape.kind !== "object") return undefined;
  const twin: Field | undefined = shape.members().fields.find((field) => {
    const keys = [field.name, keyOfField(field, tagOf(scope, "from", shape, field)).join(".")];
    return field.read !== "none" && keys.some((one) => looseKey(one) === looseKey(key));
  });
  if (twin === undefined) return undefined;
  const tag = tagOf(scope, "from", shape, twin);
  const path: string = from.path + pathStep(twin.name);
  if (tag?.role === "hidden" || tag?.role === "whole")
    return `${path} is marked ${tag.role === "hidden" ? "-" : "."} and so never read: name another source for this field`;
  if (scope.options.match === "tags" && (tag === undefined || !isTagged))
    return `match is tags, so tag both this field and ${path}`;
  const known: string | undefined = tag?.key?.join(".");
  return known === undefined || known === key
    ? undefined
    : advise`${path} goes by the key ${known}: take it with ${tagOn(side, { key: tag?.key ?? [] })}`;
}
