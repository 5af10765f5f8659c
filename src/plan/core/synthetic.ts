import type { KeyedShape, ListShape, Shape, ShapeBase, Slot } from "../../model/shape.js";
import { present, slotText } from "../../model/shape.js";
import { arrayRef, genericRef, plainRef, slotRef, type TypeRef } from "../../model/type-ref.js";
import type { Side } from "./job.js";

// Containers that no source declares: what untyped data is read as, and what goes into an untyped target.

/** A slot together with how it is written. */
export interface Content {
  readonly slot: Slot;
  readonly ref: TypeRef;
}

/** The whole type, absent values included. */
export function contentOf({ slot, ref }: Pick<Side, "slot" | "ref">): Content {
  return { slot, ref: slotRef(ref, slot) };
}

export function listShape(kind: ListShape["kind"], item: Content, isReadonly: boolean = false): ListShape {
  const ref: TypeRef = kind === "array" ? arrayRef(item.ref, isReadonly) : genericRef("Set", item.ref);
  return {
    ...base(`${kind}<${item.slot.shape.id}>${isReadonly}`, `${slotText(item.slot)}[]`, ref),
    kind,
    item: () => item.slot,
  };
}

export function keyedShape(
  kind: KeyedShape["kind"],
  key: Shape,
  value: Content,
  isReadonly: boolean = false,
): KeyedShape {
  const name: string = kind === "record" ? "Record" : isReadonly ? "ReadonlyMap" : "Map";
  const ref: TypeRef = genericRef(name, key.ref() ?? plainRef("unknown"), value.ref);
  const text: string = `${name}<${key.text()}, ${slotText(value.slot)}>`;
  return {
    ...base(`${name}<${key.id},${value.slot.shape.id}>`, text, ref),
    kind,
    key: () => present(key),
    value: () => value.slot,
  };
}

function base(id: string, text: string, ref: TypeRef): ShapeBase {
  return { id, handle: undefined, text: () => text, name: () => undefined, ref: () => ref, place: () => undefined };
}
