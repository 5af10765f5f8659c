import type { ConfigEntry, SideName } from "../../model/config.js";
import { type Field, lineageOf, type ObjectShape, readonlyViewOf, type Shape } from "../../model/shape.js";
import { DEFAULT_TAG, type Tag } from "../../model/tag.js";
import { looseKey } from "../../model/words.js";
import { isDefined } from "../../support/collections.js";
import type { Scope } from "../core/job.js";

// This file alone decides what is hidden. Every rule gets a field's tag from `tagOf`, and so agrees with all the others.

/** The tag that counts for a field, with the role `hidden` if anything hides the field. */
export function tagOf(scope: Scope, side: SideName, owner: ObjectShape, field: Field): Tag | undefined {
  if (scope.isCopy) return undefined;
  scope.contacts.owners[side].add(owner);
  const tag: Tag | undefined = tagWithCallers(scope, side, owner, field);
  return tag?.role === "hidden" && scope.spares?.(field) ? undefined : tag;
}

function tagWithCallers(scope: Scope, side: SideName, owner: ObjectShape, field: Field): Tag | undefined {
  const own: Tag | undefined = ownTag(scope, side, owner, field);
  if (scope.callers.length === 0) return own;
  const imposed: (Tag | undefined)[] = scope.callers.map((caller) => imposedTag(caller, side, owner, field));
  const hiding: Tag | undefined = imposed.find((tag) => tag?.role === "hidden");
  if (hiding !== undefined) return { ...hiding, default: hiding.default ?? own?.default };
  return imposed.find((tag) => tag !== undefined) ?? own;
}

/** What a mapping demands of a field even inside another mapping's converter: that it is hidden, or a nested entry. */
export function imposedTag(scope: Scope, side: SideName, owner: ObjectShape, field: Field): Tag | undefined {
  const tag: Tag | undefined = ownTag(scope, side, owner, field);
  return tag?.role === "hidden" || isNestedEntry(tag, field) ? tag : undefined;
}

/** Whether the tag is an entry of `fields` whose name is a path into a nested model. */
export function isNestedEntry(tag: Tag | undefined, field: Field): boolean {
  return tag?.entry !== undefined && tag.entry.name !== field.name && tag.entry.name.includes(".");
}

function ownTag(scope: Scope, side: SideName, owner: ObjectShape, field: Field): Tag | undefined {
  const tag: Tag | undefined = writtenTag(scope, side, owner, field);
  const isHidden: boolean =
    isIgnored(scope, side, owner, field) ||
    (tag?.key === undefined && repeatsHidden(scope, side, owner, field)) ||
    (field.read === "method" && tag?.key === undefined && hasHiddenTwin(scope, side, owner, field));
  return isHidden ? { ...tag, role: "hidden" } : tag;
}

/**
 * An entry of `fields` beats the model's own tag, and `@map -` holds unless the tag in use was written for the field.
 */
function writtenTag(scope: Scope, side: SideName, owner: ObjectShape, field: Field): Tag | undefined {
  const overrides: ReadonlyMap<string, Tag> = scope.overrides[side];
  if (overrides.size > 0) {
    // A parameter is often named `_pin` for the field `pin`.
    const stem: string = field.read === "none" ? field.name.replace(/^_/, "") : field.name;
    const ofStem: Tag | undefined = overrides.get(overrideKey(owner, stem));
    const entry: Tag | undefined =
      overrides.get(overrideKey(owner, field.name)) ??
      [ofStem, ...hidingOrigins(side, owner).map((origin) => overrides.get(overrideKey(origin, stem)))].find(
        (tag) => tag?.role === "hidden",
      );
    if (entry !== undefined) return entry;
  }
  const { tagName } = scope[side];
  const tag: Tag | undefined = field.tag(tagName);
  if (tagName === DEFAULT_TAG || (tag !== undefined && !tag.isBorrowed)) return tag;
  const general: Tag | undefined = field.tag(DEFAULT_TAG);
  return general?.role === "hidden" ? general : tag;
}

/** What an entry hides in a source stays hidden in each type that is made from it, and in a target in its `Readonly`. */
function hidingOrigins(side: SideName, owner: ObjectShape): readonly Shape[] {
  return side === "from" ? lineageOf(owner) : [readonlyViewOf(owner)].filter(isDefined);
}

/** A field that only repeats another is hidden with it. */
function repeatsHidden(scope: Scope, side: SideName, owner: ObjectShape, { name }: Field): boolean {
  const repeated: string | undefined = owner.facts?.().fallbacks?.get(name);
  const origin = repeated === undefined ? undefined : owner.members().fields.find((field) => field.name === repeated);
  return origin !== undefined && ownTag(scope, side, owner, origin)?.role === "hidden";
}

/** `getPin()` is hidden with the field `pin`, `_pin` or `#pin`. */
function hasHiddenTwin(scope: Scope, side: SideName, owner: ObjectShape, method: Field): boolean {
  const { fields, privateFields = [] } = owner.members();
  return [...fields, ...privateFields].some(
    (field) =>
      field.read !== "method" &&
      [plainName(method), method.name].some((name) => looseKey(field.name.replace(/^#/, "")) === looseKey(name)) &&
      writtenTag(scope, side, owner, field)?.role === "hidden",
  );
}

/**
 * Whether `ignore-fields` hides the field. A shared entry of `fields` does not lift what the mapping itself ignores.
 */
export function isIgnored(scope: Scope, side: SideName, owner: ObjectShape, field: Field): boolean {
  if (scope.options.ignoreFields.length === 0) return false;
  const lifter: Tag | undefined = scope.lifted[side].get(overrideKey(owner, field.name));
  return [field.name, plainName(field)]
    .flatMap((name) => ignoredAs(scope, name))
    .some(({ inherited }) => lifter === undefined || (lifter.entry?.inherited === true && !inherited));
}

/** The entries of `ignore-fields` that stand for this name. */
export function ignoredAs({ options }: Pick<Scope, "options">, name: string): ConfigEntry[] {
  const formOf = (text: string): string => {
    if (options.match !== "loose") return text;
    const [, start = "", middle = "", end = ""] = /^([_-]*)([^]*?)([_-]*)$/.exec(text) ?? [];
    return start + looseKey(middle) + end;
  };
  const form: string = formOf(name);
  return options.ignoreFields.filter((entry) => formOf(entry.name) === form);
}

export function overrideKey(owner: Shape, name: string): string {
  return `${owner.id} ${name}`;
}

/** `getName()` and `isName()` stand for `name`. */
export function plainName({ name, read }: Field): string {
  return read === "method"
    ? name.replace(/^(?:get(?=[\p{Lu}_])_?|is(?=\p{Lu}))(.)/u, (_whole: string, first: string) => first.toLowerCase())
    : name;
}

export function keyOfField(field: Field, tag: Tag | undefined): readonly string[] {
  return tag?.key ?? [plainName(field)];
}
