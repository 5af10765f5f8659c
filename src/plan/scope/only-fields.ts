// `only-fields` hides the other fields of the mapping's target, so that every rule and the audit keep them out.
import type { ConfigEntry } from "../../model/config.js";
import type { Finding } from "../../model/diagnostic.js";
import type { Model } from "../../model/reading.js";
import type { Field, ObjectShape } from "../../model/shape.js";
import type { Tag } from "../../model/tag.js";
import { looseKey } from "../../model/words.js";
import type { Job, Scope } from "../core/job.js";
import { advise, withoutOption } from "../messages/remedies.js";
import { overrideKey, plainName } from "../tags/effective-tag.js";
import { type Located, locatedIn, objectsAt, parameterObjectsOf } from "./locate.js";

type Direction = Pick<Scope, "mapping" | "options" | "inverse" | "from" | "to">;

export function allowedFields({ options, inverse }: Direction): readonly ConfigEntry[] | undefined {
  return inverse ? options.inverseOnlyFields : options.onlyFields;
}

/** Whether `only-fields` speaks of this object type. */
export function isAllowListed(direction: Direction, shape: ObjectShape): boolean {
  return allowedFields(direction) !== undefined && objectsAt(direction.to.slot.shape).includes(shape);
}

/** An untyped target would take every field. Each name in the list is reported by itself, so this is for an empty one. */
export function checkOnlyFields({ scope }: Job): Finding[] {
  const { mapping, inverse, to } = scope;
  const option = inverse ? "inverseOnlyFields" : "onlyFields";
  const isEmpty: boolean = allowedFields(scope)?.length === 0 && mapping.config.written.includes(option);
  if (!isEmpty || objectsAt(to.slot.shape).length > 0) return [];
  const message: string = `only-fields cannot limit ${to.label}, which declares no fields`;
  const help: Finding["help"] = advise`remove ${withoutOption(option)}, or map to a type that declares its fields`;
  return [{ code: "bad-config", severity: "error", message, place: mapping.place, help }];
}

/** Returns the places of the model that take a value: its fields, and its constructors' parameters or their fields. */
export function ownFields({ slot }: Model): Located[] {
  return objectsAt(slot.shape).flatMap((owner): Located[] => {
    const bundles: ObjectShape[] = parameterObjectsOf(owner);
    const isField = ({ name }: Field): boolean => owner.members().fields.some((field) => field.name === name);
    const isBundle = ({ field }: Located): boolean =>
      bundles.some((bundle) => bundle === field.slot().shape) && (!isField(field) || field.name === "props");
    const spread: Located[] = locatedIn(owner).filter(isBundle);
    const inner: Located[] = spread.flatMap(({ field }) => objectsAt(field.slot().shape)).flatMap(locatedIn);
    return [...locatedIn(owner).filter((one) => !isBundle(one)), ...inner];
  });
}

export function namesOf(field: Field): string[] {
  return [field.name, plainName(field), field.name.replace(/^_/, "")];
}

/** Returns a hiding tag for each field that is not listed and has no entry. An inherited entry lists nothing. */
export function unlistedTags(direction: Direction): [key: string, tag: Tag][] {
  const { mapping, inverse, from, to } = direction;
  const allowed: readonly ConfigEntry[] | undefined = allowedFields(direction);
  if (allowed === undefined) return [];
  const entries = [...to.overrides, ...mapping.computed[inverse ? "inverse" : "direct"]].filter(
    ({ name, tag, entry }) => !entry.inherited && (tag.role !== "hidden" || !name.includes(".")),
  );
  const names: Set<string> = new Set([
    ...allowed.map(({ name }) => name),
    ...entries.flatMap(({ name }) => [name, name.split(".")[0] ?? name]),
  ]);
  const keys: Set<string> = new Set(
    from.overrides.flatMap(({ tag, entry }) => (entry.inherited || !tag.key?.[0] ? [] : [looseKey(tag.key[0])])),
  );
  return ownFields(to).flatMap(({ owner, field }): [string, Tag][] => {
    if (namesOf(field).some((name) => names.has(name) || keys.has(looseKey(name)))) return [];
    const own: Tag | undefined = field.tag(to.tagName);
    if (own?.role === "hidden") return [];
    return [[overrideKey(owner, field.name), { ...own, role: "hidden", isUnlisted: true }]];
  });
}
