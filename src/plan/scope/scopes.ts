import type { SideName } from "../../model/config.js";
import type { FieldOverride, Model, ReadMapping } from "../../model/reading.js";
import type { ObjectShape, Shape } from "../../model/shape.js";
import type { Tag } from "../../model/tag.js";
import { looseKey } from "../../model/words.js";
import { cached } from "../../support/collections.js";
import type { Scope } from "../core/job.js";
import { overrideKey, plainName } from "../tags/effective-tag.js";
import { rootedIn } from "./computed-fields.js";
import { locatedIn, locateFields, objectsAt } from "./locate.js";
import { unlistedTags } from "./only-fields.js";
import { scopeKey } from "./scope-key.js";

/** What the scopes with one key fill in together while they are planned. */
export type Shared = Pick<Scope, "applied" | "contacts">;

/** The directions of a mapping. */
export function scopesOf(mapping: ReadMapping, shared: Map<string, Shared>): Scope[] {
  const { options } = mapping;

  const lifted = { from: liftedIn(mapping.from, mapping.to), to: liftedIn(mapping.to, mapping.from) };
  return (options.inverse ? [false, true] : [false]).map((inverse: boolean): Scope => {
    const directed = <T>(sides: Record<SideName, T>): Record<SideName, T> =>
      inverse ? { from: sides.to, to: sides.from } : sides;
    const direction = { mapping, options, inverse, ...directed({ from: mapping.from, to: mapping.to }) };
    const key: string = scopeKey(direction);
    const { fields, models } = rootedIn(mapping, inverse);
    return {
      ...direction,
      key,
      overrides: {
        from: overridesOf(models.from),
        to: new Map([...overridesOf(models.to), ...unlistedTags(direction)]),
      },
      rooted: fields,
      lifted: directed(lifted),
      ...cached(shared, key, newShared),
      callers: [],
    };
  });
}

function newShared(): Shared {
  const owners = { from: new Set<ObjectShape>(), to: new Set<ObjectShape>() };
  return { applied: new Set(), contacts: { owners, passed: new Set(), read: new Set() } };
}

/**
 * The fields of a model that entries of `fields` exempt from `ignore-fields`: those with an entry, and the partners of
 * the other model's. An entry that only gives a default says how to do without the source, and exempts nothing.
 */
function liftedIn(own: Model, other: Model): Map<string, Tag> {
  const lifting = ({ overrides }: Model): FieldOverride[] =>
    overrides.filter(({ tag }) => tag.role !== "hidden" && (tag.default === undefined || tag.key !== undefined));
  const partners = lifting(other).flatMap(({ name, tag }) => {
    const path: string[] = name.split(".");
    const wanted: string = looseKey(tag.key?.join("") ?? path.at(-1) ?? "");
    const parents: Shape[] =
      path.length === 1
        ? [own.slot.shape]
        : locateFields(own.slot.shape, path.slice(0, -1).join(".")).map(({ field }) => field.slot().shape);
    return (tag.role === "field" ? parents : [])
      .flatMap((parent) => objectsAt(parent))
      .flatMap(locatedIn)
      .filter(({ field }) => looseKey(plainName(field)) === wanted)
      .map(({ owner, field }) => [overrideKey(owner, field.name), tag] as const);
  });
  return new Map([...partners, ...overridesOf({ ...own, overrides: lifting(own) })]);
}

function overridesOf({ slot, overrides }: Model): Map<string, Tag> {
  return new Map(
    overrides.flatMap(({ name, tag }) =>
      locateFields(slot.shape, name).map(({ owner, field }) => [overrideKey(owner, field.name), tag] as const),
    ),
  );
}
