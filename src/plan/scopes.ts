import type { Model, ReadMapping } from "../model/reading.js";
import { type Field, membersOf, type ObjectShape, type Shape } from "../model/shape.js";
import type { Tag } from "../model/tag.js";
import { keyOf } from "../support/key.js";
import { overrideKey, plainName } from "./fields/tags.js";
import type { Scope } from "./job.js";

export interface Located {
  readonly owner: ObjectShape;
  readonly field: Field;
}

/** The directions of a mapping. */
export function scopesOf(mapping: ReadMapping): Scope[] {
  const { options, functions } = mapping.mapping;
  const [from, to] = [overridesOf(mapping.from), overridesOf(mapping.to)];
  const {
    name,
    inverseName: _inverseName,
    after: _after,
    inverseAfter: _inverseAfter,
    withSlice: _slice,
    inverse: _inverse,
    ...shared
  } = options;
  const keyFor = (inverse: boolean): string => {
    const models: Model[] = inverse ? [mapping.to, mapping.from] : [mapping.from, mapping.to];
    const tags = models.map((model) => [
      model.tagName,
      model.overrides.length > 0 && [model.slot.shape.id, model.overrides],
    ]);
    const aliases = [mapping.mapping.from, mapping.mapping.to].map(
      ({ alias, sources }) => alias && [alias, sources, inverse],
    );
    const lists = [options.enumMap, options.enumFallback, options.ignoreFields].map((entries) =>
      entries.map((entry) => [entry.name, entry.value]),
    );
    const settings = {
      ...shared,
      enumMap: options.enumMap.length > 0 && inverse,
      enumFallback: undefined,
      ignoreFields: undefined,
    };
    return keyOf([
      mapping.destination,
      settings,
      lists,
      name?.includes("{") && name,
      tags,
      aliases,
      functions.map(({ text, base, alias }) => [text, base, alias]),
    ]);
  };
  const direct: Scope = {
    mapping,
    options,
    inverse: false,
    from: mapping.from,
    to: mapping.to,
    key: keyFor(false),
    overrides: { from, to },
  };
  if (!options.inverse) return [direct];
  return [
    direct,
    {
      mapping,
      options,
      inverse: true,
      from: mapping.to,
      to: mapping.from,
      key: keyFor(true),
      overrides: { from: to, to: from },
    },
  ];
}

/** The fields that a name of `fields` stands for. It may be a path into nested models, and fit several variants. */
export function locateFields(shape: Shape, name: string): Located[] {
  const owners: ObjectShape[] = objectsAt(shape);
  const here = owners.flatMap((owner) =>
    fieldsOf(owner)
      .filter((field) => field.name === name || plainName(field) === name)
      .map((field) => ({ owner, field })),
  );
  const [head = "", ...rest] = name.split(".");
  if (here.length > 0 || rest.length === 0) return here;
  return locateFields(shape, head).flatMap(({ field }) => locateFields(field.slot().shape, rest.join(".")));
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
