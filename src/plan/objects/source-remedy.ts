import { type Field, itemSlotOf, type Shape } from "../../model/shape.js";
import { nearest } from "../../model/suggest.js";
import { quote } from "../../model/type-ref.js";
import { listWords, looseKey } from "../../model/words.js";
import { type Job, variantOf } from "../core/job.js";
import { keyOfField, tagOf } from "../tags/effective-tag.js";
import { oneofCase } from "../unions/oneof.js";
import type { Miss } from "./match.js";
import { entryPath, type SourceEntry } from "./sources.js";
import type { Target } from "./targets.js";
import type { View } from "./view.js";

/** A hint compares each field without a source with every field of the source. */
const MOST_SEARCHED: number = 500;

/** How to give a source to a target field that has none. */
export function sourceRemedy(job: Job, view: View, { field, tag, side }: Target, miss: Miss | undefined): string {
  const own: readonly string[] = keyOfField(field, tag);
  const key: string = (miss?.key ?? own).join(".");
  const tagName: string = job.scope.to.tagName;
  if (variantOf(job).fixed !== undefined && oneofCase(job.to.slot.shape)?.payload === field)
    return `tag the field that holds the case's value with /** @${job.scope.from.tagName} value */`;
  if (miss?.lacking?.length) return `flat fields fill only a part of it: add one for ${listWords(miss.lacking, "and")}`;
  const isSearched: boolean = view.entries.length <= MOST_SEARCHED;
  const projected: SourceEntry | undefined =
    itemSlotOf(side.slot.shape) &&
    view.entries.find((entry) => entry.key.length > 1 && looseKey(entry.key[0] ?? "") === looseKey(key));
  if (projected !== undefined)
    return `${projected.key.join(".")} is a path through this list, which is only ever read: name another source with /** @${tagName} key */`;
  const barred: string | undefined = isSearched ? barredRemedy(job, key, tag !== undefined) : undefined;
  if (barred !== undefined) return barred;
  // A tag in a flattened object names only the end of its key.
  if (key !== own.join(".")) return `give ${job.from.path} a field with the key ${key}`;
  const nesting: string | undefined =
    isSearched && tag === undefined ? nestingRemedy(job, view, key, side.slot.shape) : undefined;
  if (nesting !== undefined) return nesting;
  const likely: string | undefined = nearest(key, isSearched ? view.entries.map((entry) => entry.key.join(".")) : []);
  const meant: SourceEntry | undefined =
    likely === undefined ? undefined : view.entries.find((entry) => entry.key.join(".") === likely);
  if (meant !== undefined) return `did you mean ${likely}? Say so with /** @${tagName} ${keyInTag(meant.key)} */`;
  return tag?.key === undefined ? `name its source with /** @${tagName} key */` : `correct its key ${key}`;
}

/** A tag would split a key at a space, a dot or a sign of its own, unless that is in quotes. */
function keyInTag(key: readonly string[]): string {
  const text: string = key.join(".");
  return key.length === 1 && !/^[\p{ID_Continue}$][\p{ID_Continue}$-]*$/u.test(text) ? quote(text) : text;
}

/** The two models have the same fields, but one keeps them in a nested object. */
function nestingRemedy({ scope, from }: Job, view: View, key: string, target: Shape): string | undefined {
  const tag: string = `@${scope.to.tagName}`;
  const has = (path: readonly string[]): boolean => view.find(path, () => true).length > 0;
  const holder: SourceEntry | undefined = view.entries.find(
    (entry) => has([...entry.key, key]) && entry.hops.at(-1)?.field.slot().shape.kind === "object",
  );
  if (holder !== undefined)
    return `${from.path}${entryPath(holder)} has it: take it with /** ${tag} ${holder.key.join(".")}.${key} */`;
  const isFlat: boolean =
    target.kind === "object" &&
    !view.untyped &&
    target
      .members()
      .fields.some(({ name }) => view.entries.some((entry) => looseKey(entry.key.join("")) === looseKey(name)));
  return isFlat ? `${from.path} has its fields: flatten it with /** ${tag} ... */` : undefined;
}

/** The source has the field, but a tag or the lack of one keeps it out. */
function barredRemedy({ scope, from }: Job, key: string, isTagged: boolean): string | undefined {
  const { shape } = from.slot;
  if (shape.kind !== "object") return undefined;
  const twin: Field | undefined = shape.members().fields.find((field) => {
    const keys = [field.name, keyOfField(field, tagOf(scope, "from", shape, field)).join(".")];
    return field.read !== "none" && keys.some((one) => looseKey(one) === looseKey(key));
  });
  if (twin === undefined) return undefined;
  const tag = tagOf(scope, "from", shape, twin);
  const path: string = `${from.path}.${twin.name}`;
  if (tag?.role === "hidden" || tag?.role === "whole")
    return `${path} is marked ${tag.role === "hidden" ? "-" : "."} and so never read: name another source for this field`;
  if (scope.options.match === "tags" && (tag === undefined || !isTagged))
    return `match is tags, so tag both this field and ${path}`;
  const known: string | undefined = tag?.key?.join(".");
  return known === undefined || known === key
    ? undefined
    : `${path} goes by the key ${known}: take it with /** @${scope.to.tagName} ${keyInTag(tag?.key ?? [])} */`;
}
