// An entry of `fields` is a tag on a field of some type, and so reads the object that this type is converted from. In a
// mapper, a function or a dotted entry can instead start at the whole source. Those are kept by their path in the target.
import type { SideName } from "../../model/config.js";
import type { FieldOverride, Model, ReadMapping } from "../../model/reading.js";
import type { Shape } from "../../model/shape.js";
import type { Tag } from "../../model/tag.js";
import { looseKey } from "../../model/words.js";
import { cached } from "../../support/collections.js";
import type { RootedFields } from "../core/job.js";
import { plainName } from "../tags/effective-tag.js";
import { fieldsOf, locateFields, objectsAt } from "./locate.js";

type Node = { tag?: Tag; readonly below: Map<string, Node> };

export interface Rooted {
  readonly fields: RootedFields;
  /** The two models, without the entries that have become rooted. */
  readonly models: Record<SideName, Model>;
}

export function rootedIn(mapping: ReadMapping, inverse: boolean): Rooted {
  const [from, to] = inverse ? [mapping.to, mapping.from] : [mapping.from, mapping.to];
  const isRooted =
    (target: Model, source: Model) =>
    (override: FieldOverride): boolean =>
      mapping.config.declaration !== undefined && startsAtRoot(override, target, source);
  const forward: FieldOverride[] = to.overrides.filter(isRooted(to, from));
  const backward: FieldOverride[] = from.overrides.filter(isRooted(from, to)).filter((one) => !isInEnvelope(from, one));

  const fields: Map<string, Node> = new Map();
  for (const { name, tag } of backward) {
    const turned: Tag = { ...tag, key: name.split("."), funcFrom: tag.funcTo, funcTo: undefined, default: undefined };
    if (tag.role === "field" && tag.key !== undefined) add(fields, tag.key, turned);
  }
  for (const { name, tag } of [...forward, ...mapping.computed[inverse ? "inverse" : "direct"]])
    add(fields, pathIn(to.slot.shape, name), tag);
  const without = (model: Model, rooted: readonly FieldOverride[]): Model =>
    rooted.length === 0
      ? model
      : { ...model, overrides: model.overrides.filter((override) => !rooted.includes(override)) };
  return { fields, models: { from: without(from, backward), to: without(to, forward) } };
}

/** Returns every tag of the tree. */
export function rootedTags(fields: RootedFields): Tag[] {
  return [...fields.values()].flatMap(({ tag, below }) => [...(tag ? [tag] : []), ...rootedTags(below)]);
}

function startsAtRoot({ name, tag, entry }: FieldOverride, target: Model, source: Model): boolean {
  if (entry.inherited) return false;
  // It may be meant for a parameter of the function that `construct` names.
  if (locateFields(target.slot.shape, name).length === 0) return true;
  const path: string[] = pathIn(target.slot.shape, name);
  const head: string | undefined = tag.role === "field" ? tag.key?.[0] : undefined;
  if (path.length === 1 || head === undefined || crossesList(target.slot.shape, path)) return false;
  const has = (owners: readonly Shape[]): boolean =>
    owners
      .flatMap((owner) => objectsAt(owner))
      .some((owner) => owner.members().fields.some((field) => looseKey(plainName(field)) === looseKey(head)));
  const nested: Shape[] = locateFields(source.slot.shape, path.slice(0, -1).join(".")).map(
    ({ field }) => field.slot().shape,
  );
  return !has(nested) && (has([source.slot.shape]) || source.slot.shape.handle === undefined);
}

/** The key of a flattened field starts at the whole source anyway. Left as a tag, it also frees the field's old name. */
function isInEnvelope({ slot, overrides, tagName }: Model, { name }: FieldOverride): boolean {
  const [head = "", ...rest] = pathIn(slot.shape, name);
  const tag: Tag | undefined =
    overrides.findLast((one) => one.name === head)?.tag ?? locateFields(slot.shape, head)[0]?.field.tag(tagName);
  return rest.length === 1 && tag?.role === "spread" && tag.prefix === undefined;
}

/** A field's own name may hold a dot, at any depth. */
function pathIn(shape: Shape, name: string): string[] {
  if (objectsAt(shape).some((owner) => fieldsOf(owner).some((field) => field.name === name))) return [name];
  const [head = "", ...rest] = name.split(".");
  const inner: Shape | undefined = rest.length > 1 ? locateFields(shape, head)[0]?.field.slot().shape : undefined;
  return [head, ...(inner ? pathIn(inner, rest.join(".")) : rest)];
}

/** Whether the path leads into the items of a collection, where no single value could go. */
export function crossesList(shape: Shape, path: readonly string[]): boolean {
  return path
    .slice(1)
    .some((_, at) =>
      locateFields(shape, path.slice(0, at + 1).join(".")).some(({ field }) => field.slot().shape.kind !== "object"),
    );
}

function add(fields: Map<string, Node>, [name = "", ...rest]: readonly string[], tag: Tag): void {
  const node: Node = cached(fields, name, (): Node => ({ below: new Map() }));
  if (rest.length > 0) add(node.below, rest, tag);
  else node.tag = { ...tag, isRooted: true };
}
