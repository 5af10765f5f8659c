// Walks the types that a type holds, nearest first and within bounds, as a generic type can expand without end.
import type { Holder, InnerType, ObjectShape, Shape, Slot } from "../../model/shape.js";
import { declarationKey, holderOf } from "../../model/shape.js";
import { pathStep } from "../../model/type-ref.js";

/**
 * What a converter can do with all that leads to a type. An `open` way can be rebuilt, and a `lossy` one only as another
 * type, as a generator becomes an array. A `sealed` one, such as a function or a private field, cannot.
 */
type Way = "open" | "lossy" | "sealed";
const WAYS: readonly Way[] = ["open", "lossy", "sealed"];

/** A type that the walk has come to. */
export interface Reached extends InnerType {
  readonly parent: Reached | undefined;
  readonly way: Way;
  /** The walk has passed its bounds, and does not enter this type. */
  readonly isCut: boolean;
}

export interface Route {
  /** It enters the types that a package declares, of which there can be very many. */
  readonly entersPackages: boolean;
  /** It enters all that the compiler's type holds, and not only the fields and items. */
  readonly entersAll: boolean;
  /** The ids of the types that it leaves out. */
  readonly skips?: readonly string[] | undefined;
}

const LEAVES: ReadonlySet<Shape["kind"]> = new Set(["scalar", "literal", "unknown", "never", "json"] as const);

// Declarations are finite in number, so each new one starts the depth anew and adds room.
const ALWAYS_SEARCHED: number = 2;
const SHAPES_A_DECLARATION: number = 50;
const MAX_DEPTH: number = 50;
const MAX_SHAPES: number = 2000;

type Queued = Omit<Reached, "isCut" | "way"> & { readonly depth: number };

/** Gives each type once. The more open ways come first. */
export function* walkTypes(root: Shape, { entersPackages, entersAll, skips = [] }: Route): Iterable<Reached> {
  const start: Queued = { shape: root, step: "", parent: undefined, depth: 0 };
  const queues: Record<Way, Queued[]> = { open: [start], lossy: [], sealed: [] };
  const seen: Set<Shape> = new Set();
  const declarations: Set<string> = new Set([""]);
  for (const way of WAYS) {
    for (const { shape, step, parent, depth: reachedAt } of queues[way]) {
      if (seen.has(shape) || skips.includes(shape.id)) continue;
      seen.add(shape);
      if (shape.kind === "object" && shape.foreign && !entersPackages) continue;
      const known: number = declarations.size;
      const depth: number = declarations.add(declarationKey(shape)).size > known ? 0 : reachedAt;
      const isCut: boolean =
        depth >= MAX_DEPTH || (depth > ALWAYS_SEARCHED && seen.size >= MAX_SHAPES + known * SHAPES_A_DECLARATION);
      const reached: Reached = { shape, step, parent, way, isCut };
      yield reached;
      if (isCut) continue;
      const add = (parts: readonly InnerType[], to: Way): void => {
        for (const part of parts)
          if (!isLeaf(part.shape) && !seen.has(part.shape))
            queues[way === "sealed" || to === "open" ? way : to].push({ ...part, parent: reached, depth: depth + 1 });
      };
      add(entersAll ? partsIn(shape) : [...partsIn(shape), ...wrappedIn(shape)], "open");
      if (!entersAll) continue;
      add(rebuiltPartsIn(shape), shape.kind !== "object" || isPlainData(shape) ? "open" : "lossy");
      add(sealedPartsIn(shape), "sealed");
    }
  }
}

/** Returns the way from the walk's root, such as `.author.posts[]`. */
export function pathTo({ parent, step }: Reached): string {
  const steps: string[] = [step];
  for (let at: Reached | undefined = parent; at !== undefined; at = at.parent) steps.push(at.step);
  return steps.reverse().join("");
}

/** The object types in a type's fields and items, or with `entersAll` anywhere in it. */
export function* objectsIn(root: Shape, entersPackages: boolean, entersAll: boolean = false): Iterable<ObjectShape> {
  for (const { shape } of walkTypes(root, { entersPackages, entersAll })) if (shape.kind === "object") yield shape;
}

/** Returns the types of the fields, items or members. */
export function shapesIn(shape: Shape): Shape[] {
  return [...partsIn(shape), ...wrappedIn(shape)].map((part) => part.shape);
}

/** Whether a value of the type holds no other value that the types know of. */
export function isLeaf(shape: Shape): boolean {
  if (shape.kind === "union") return shape.members.every(isLeaf);
  if (shape.kind === "value") return shape.valueType !== undefined && shape.subtype === undefined;
  return LEAVES.has(shape.kind);
}

/** Whether the type is an `Iterable` and nothing more, so that an array has it too. */
export function isBareIterable(shape: Shape): boolean {
  if (shape.kind !== "object" || shape.class !== undefined || shape.iterated?.() === undefined) return false;
  const { fields, methods } = shape.members();
  return fields.length + methods.length === 0;
}

function isPlainData(shape: ObjectShape): boolean {
  if (shape.awaited?.() !== undefined || isBareIterable(shape)) return true;
  return shape.class === undefined && shape.members().methods.length === 0 && !shape.members().branded;
}

function sealedPartsIn(shape: Shape): InnerType[] {
  const subtype: Shape | undefined = shape.kind === "value" ? shape.subtype : undefined;
  return [...(subtype ? [{ step: "", shape: subtype }] : []), ...(shape.innerTypes?.() ?? [])];
}

function partsIn(shape: Shape): InnerType[] {
  switch (shape.kind) {
    case "union":
      return shape.members.map((member) => ({ step: "", shape: member }));
    case "array":
    case "set":
      return [itemOf(shape.item())];
    case "tuple":
      return shape.items().map(({ slot }) => itemOf(slot));
    case "map":
    case "record":
      return [shape.key(), shape.value()].map(itemOf);
    case "object": {
      const held: Holder | undefined = holderOf(shape);
      if (held !== undefined) return [{ step: held.holds === "value" ? "" : "[]", shape: held.content.shape }];
      return shape
        .members()
        .fields.filter(({ read }) => read !== "method")
        .map((field) => ({ step: pathStep(field.name), shape: field.slot().shape }));
    }
    default:
      return [];
  }
}

/** What a promise, an iterable and an index signature hold. A converter can rebuild these, though they are no fields. */
function rebuiltPartsIn(shape: Shape): InnerType[] {
  const awaited: Slot | undefined = shape.awaited?.();
  if (awaited !== undefined) return [{ step: "", shape: awaited.shape }];
  if (shape.kind !== "object") return [];
  return [shape.iterated?.(), shape.members().indexed?.()].flatMap((slot) => (slot ? [itemOf(slot)] : []));
}

function wrappedIn(shape: Shape): InnerType[] {
  if (shape.kind !== "value" && shape.kind !== "opaque") return [];
  return (shape.contents?.() ?? []).map((content) => ({ step: "", shape: content }));
}

function itemOf({ shape }: Slot): InnerType {
  return { step: "[]", shape };
}
