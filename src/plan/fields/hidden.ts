import { SIDES } from "../../model/config.js";
import type { SideName } from "../../model/config.js";
import { declarationKey, type Field, type Holder, holderOf, type ObjectShape, type Shape } from "../../model/shape.js";
import { DEFAULT_TAG, type Tag } from "../../model/tag.js";
import { cached, firstOf } from "../../support/lazy.js";
import { noteApplied } from "../applied.js";
import type { Job, Scope } from "../job.js";
import { isIgnored, isNestedEntry, plainName, tagOf } from "./effective-tag.js";

export interface HiddenField {
  readonly owner: ObjectShape;
  readonly field: Field;
  /** An object of its own type can be built without reading it. */
  readonly droppable: boolean;
}

// A generic type can expand without end. Declarations cannot, so each new one starts the depth anew and adds room.
const ALWAYS_SEARCHED: number = 2;
const SHAPES_A_DECLARATION: number = 50;
const MAX_DEPTH: number = 50;
const MAX_SHAPES: number = 2000;

const foundByScope: WeakMap<Scope, Map<string, HiddenField[]>> = new WeakMap();

/**
 * The fields that are marked `-` in a type by the tags of these sides, up to the first that calls for rebuilding it.
 */
export function hiddenFieldsIn(job: Job, shape: Shape, sides: readonly SideName[]): readonly HiddenField[] {
  const { scope } = job;
  if (shape.kind === "scalar" || shape.kind === "literal") return [];
  const known: Map<string, HiddenField[]> = foundByScope.get(scope) ?? new Map();
  foundByScope.set(scope, known);
  return cached(known, `${sides} ${shape.id}`, (): HiddenField[] => {
    const hidden: HiddenField[] = [];
    const isSealed: boolean = shape.kind === "value" || shape.kind === "opaque";
    for (const owner of objectsIn(shape, entersPackages(job))) {
      for (const found of hiddenFieldsOf(scope, owner, sides)) {
        hidden.push({ ...found, droppable: found.droppable && !isSealed });
        if (found.droppable || sides.length === 1) return hidden;
      }
    }
    return hidden;
  });
}

/** An entry of `fields` that reaches into a type and does more than hide a field. */
export function nestedEntryIn({ scope }: Job, shape: Shape): Tag | undefined {
  if (
    [scope, ...scope.callers].every(({ from, to }) =>
      [...from.overrides, ...to.overrides].every(({ name }) => !name.includes(".")),
    )
  )
    return undefined;
  return firstOf(objectsIn(shape, true), (owner) =>
    firstOf(owner.members().fields, (field) =>
      SIDES.map((side) => tagOf(scope, side, owner, field)).find(
        (tag) => tag?.role !== "hidden" && isNestedEntry(tag, field),
      ),
    ),
  );
}

/** The types of a package can be very many, so they are searched only if something could hide a field there. */
function entersPackages({ planner, scope }: Job): boolean {
  return [scope, ...scope.callers].some(
    ({ options, overrides, from, to }) =>
      options.ignoreFields.length + overrides.from.size + overrides.to.size > 0 ||
      [DEFAULT_TAG, from.tagName, to.tagName].some((name) => planner.types.packagesHaveTag(name)),
  );
}

function hiddenFieldsOf(scope: Scope, owner: ObjectShape, sides: readonly SideName[]): HiddenField[] {
  const { fields, privateFields = [] } = owner.members();
  const hidingTags = (field: Field): Tag[] =>
    sides.map((side) => tagOf(scope, side, owner, field)).filter((tag): tag is Tag => tag?.role === "hidden");
  // A getter holds no data of its own, so in a value that keeps its type only the field behind it counts.
  const visible = fields.flatMap((field): HiddenField[] => {
    const tags: Tag[] = field.write === "none" && sides.length > 1 ? [] : hidingTags(field);
    for (const tag of tags) noteApplied(scope, tag, "field");
    if (tags.length === 0) return [];
    const isListed: boolean = [scope, ...scope.callers].some((one) =>
      sides.some((side) => isIgnored(one, side, owner, field)),
    );
    const needsLook: boolean = tags.some((tag) => tag.default !== undefined || tag.optional || tag.fault !== undefined);
    return [{ owner, field, droppable: field.optional || field.initialized || needsLook || isListed }];
  });
  const concealed = privateFields.filter((field): boolean => {
    const readers: Field[] = fields.filter(
      (other) => other.read !== "property" && plainName(other) === field.name.replace(/^[#_]/, ""),
    );
    const isReachable: boolean = readers.length > 0 || !field.name.startsWith("#");
    return isReachable && [field, ...readers].some((one) => hidingTags(one).length > 0);
  });
  return [...visible, ...concealed.map((field): HiddenField => ({ owner, field, droppable: false }))];
}

/** The object types that a type holds, nearest first. */
export function* objectsIn(root: Shape, entersPackages: boolean): Iterable<ObjectShape> {
  const depths: Map<Shape, number> = new Map([[root, 0]]);
  const declarations: Set<string> = new Set([""]);
  for (const [shape, reachedAt] of depths) {
    if (shape.kind === "object" && shape.foreign && !entersPackages) continue;
    if (shape.kind === "object") yield shape;
    const known: number = declarations.size;
    const depth: number = declarations.add(declarationKey(shape)).size > known ? 0 : reachedAt;
    if (depth >= MAX_DEPTH || (depth > ALWAYS_SEARCHED && depths.size >= MAX_SHAPES + known * SHAPES_A_DECLARATION))
      continue;
    for (const part of shapesIn(shape)) if (!depths.has(part) && part.kind !== "literal") depths.set(part, depth + 1);
  }
}

/** Returns the types that a type holds directly. */
export function shapesIn(shape: Shape): readonly Shape[] {
  switch (shape.kind) {
    case "union":
      return shape.members;
    case "array":
    case "set":
      return [shape.item().shape];
    case "tuple":
      return shape.items().map(({ slot }) => slot.shape);
    case "map":
    case "record":
      return [shape.key().shape, shape.value().shape];
    case "object": {
      const held: Holder | undefined = holderOf(shape);
      if (held !== undefined) return [held.content.shape];
      return shape
        .members()
        .fields.filter(({ read }) => read !== "method")
        .map((field) => field.slot().shape);
    }
    case "value":
    case "opaque":
      return shape.contents?.() ?? [];
    default:
      return [];
  }
}
