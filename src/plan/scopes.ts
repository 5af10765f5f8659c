import type { SideName } from "../model/config.js";
import type { FieldOverride, Model, ReadMapping } from "../model/reading.js";
import { type Field, membersOf, type ObjectShape, type Shape } from "../model/shape.js";
import type { Tag } from "../model/tag.js";
import { looseKey } from "../model/words.js";
import { cached } from "../support/lazy.js";
import { overrideKey, plainName } from "./fields/effective-tag.js";
import type { Scope } from "./job.js";
import { rootedIn } from "./rooted.js";
import { scopeKey } from "./scope-key.js";

export interface Located {
  readonly owner: ObjectShape;
  readonly field: Field;
}

/** The directions of a mapping. */
export function scopesOf(mapping: ReadMapping, applied: Map<string, Set<string>>): Scope[] {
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
      overrides: { from: overridesOf(models.from), to: overridesOf(models.to) },
      rooted: fields,
      lifted: directed(lifted),
      applied: cached(applied, key, () => new Set<string>()),
      callers: [],
    };
  });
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

/** The fields that a name of `fields` stands for. It may be a path into nested models, and fit several variants. */
export function locateFields(shape: Shape, name: string): Located[] {
  const owners: ObjectShape[] = objectsAt(shape);
  const isNamed = ({ field }: Located): boolean => field.name === name || plainName(field) === name;
  const named: Located[] = owners.flatMap(locatedIn).filter(isNamed);
  // `getPin()` stands for `pin` only where no field of that name can be read.
  const isShadowed = ({ owner, field }: Located): boolean =>
    field.name !== name &&
    named.some((other) => other.owner === owner && other.field.name === name && other.field.read !== "none");
  const own: Located[] = named.filter((one) => !isShadowed(one));
  const here: Located[] = own.some(({ field }) => field.read !== "method")
    ? own
    : [...own, ...owners.flatMap(parameterObjectsOf).flatMap(locatedIn).filter(isNamed)];
  const [head = "", ...rest] = name.split(".");
  if (here.length > 0 || rest.length === 0) return here;
  return locateFields(shape, head).flatMap(({ field }) => locateFields(field.slot().shape, rest.join(".")));
}

function locatedIn(owner: ObjectShape): Located[] {
  return fieldsOf(owner).map((field) => ({ owner, field }));
}

/** The plain objects that a class is made from, as in `constructor(props: Props)`. */
function parameterObjectsOf({ class: info }: ObjectShape): ObjectShape[] {
  return [...(info?.constructors() ?? []), ...(info?.factories() ?? [])].flatMap(({ parameters: [first] }) => {
    const shape: Shape | undefined = first?.slot().shape;
    return shape?.kind === "object" && shape.class === undefined ? [shape] : [];
  });
}

/** Its fields, and the parameters that a class is made with. */
export function fieldsOf(shape: ObjectShape): Field[] {
  const makers = [...(shape.class?.constructors() ?? []), ...(shape.class?.factories() ?? [])];
  return [...shape.members().fields, ...makers.flatMap(({ parameters }) => parameters)];
}

export function objectsAt(shape: Shape, depth: number = 0): ObjectShape[] {
  return membersOf(shape).flatMap((member: Shape): ObjectShape[] => {
    if (member.kind === "object") return [member];
    const inner =
      member.kind === "array" || member.kind === "set"
        ? member.item()
        : member.kind === "map" || member.kind === "record"
          ? member.value()
          : undefined;
    return inner === undefined || depth > 8 ? [] : objectsAt(inner.shape, depth + 1);
  });
}

function overridesOf({ slot, overrides }: Model): Map<string, Tag> {
  return new Map(
    overrides.flatMap(({ name, tag }) =>
      locateFields(slot.shape, name).map(({ owner, field }) => [overrideKey(owner, field.name), tag] as const),
    ),
  );
}
