import { declarationKey, type Field, type ObjectShape, type Shape } from "../../model/shape.js";
import type { Tag } from "../../model/tag.js";
import { cached } from "../../support/lazy.js";
import type { Scope, SideName } from "../job.js";
import { isIgnored, tagOf } from "./tags.js";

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

/** The fields that are marked `-` in a type by the tags of these sides, up to the first that calls for rebuilding it. */
export function hiddenFieldsIn(scope: Scope, shape: Shape, sides: readonly SideName[]): readonly HiddenField[] {
  if (shape.kind === "scalar" || shape.kind === "literal" || shape.kind === "value") return [];
  const known: Map<string, HiddenField[]> = foundByScope.get(scope) ?? new Map();
  foundByScope.set(scope, known);
  return cached(known, `${sides} ${shape.id}`, (): HiddenField[] => {
    const entersPackages: boolean =
      scope.options.ignoreFields.length + scope.overrides.from.size + scope.overrides.to.size > 0;
    const hidden: HiddenField[] = [];
    for (const owner of objectsIn(shape, entersPackages)) {
      for (const field of owner.members().fields) {
        const tag: Tag | undefined = sides
          .map((side) => tagOf(scope, side, owner, field))
          .find((found) => found?.role === "hidden");
        if (tag === undefined || (field.write === "none" && sides.length > 1)) continue;
        const droppable: boolean =
          field.optional || field.initialized || tag.default !== undefined || isIgnored(scope, field);
        hidden.push({ owner, field, droppable });
        if (droppable || sides.length === 1) return hidden;
      }
    }
    return hidden;
  });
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
    for (const part of partsOf(shape)) if (!depths.has(part) && part.kind !== "literal") depths.set(part, depth + 1);
  }
}

function partsOf(shape: Shape): readonly Shape[] {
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
    case "object":
      return shape
        .members()
        .fields.filter(({ read }) => read !== "method")
        .map((field) => field.slot().shape);
    default:
      return [];
  }
}
