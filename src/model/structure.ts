// Writes a type that has no name which generated code could use, part by part.
import { isDefined } from "../support/collections.js";
import type { ObjectShape, Shape, Slot } from "./shape.js";
import { present } from "./shape.js";
import type { TypeRef } from "./type-ref.js";
import { arrayRef, genericRef, plainRef, propertyName, slotRef, unionRef } from "./type-ref.js";

/** A type that holds itself has no such form, and a generic one can grow without end. */
const MAX_DEPTH: number = 8;

/** Returns how to write the type by its name, or else by its structure, or undefined if neither works. */
export function refOrStructure(shape: Shape, depth: number = 0): TypeRef | undefined {
  return shape.ref() ?? (depth < MAX_DEPTH ? structureOf(shape, depth) : undefined);
}

export function slotStructure(slot: Slot, depth: number = 0): TypeRef | undefined {
  const ref: TypeRef | undefined = refOrStructure(slot.shape, depth);
  return ref && slotRef(ref, slot);
}

function structureOf(shape: Shape, depth: number): TypeRef | undefined {
  const all = (slots: readonly Slot[], write: (refs: TypeRef[]) => TypeRef): TypeRef | undefined => {
    const refs = slots.map((slot) => slotStructure(slot, depth + 1));
    return refs.every(isDefined) ? write(refs) : undefined;
  };
  switch (shape.kind) {
    case "union":
      return all(shape.members.map(present), unionRef);
    case "array":
      return all([shape.item()], ([item]) => arrayRef(item ?? plainRef("never"), isReadonly(shape)));
    case "set":
      return all([shape.item()], (refs) => genericRef("Set", ...refs));
    case "map":
    case "record":
      return all([shape.key(), shape.value()], (refs) => genericRef(shape.kind === "map" ? "Map" : "Record", ...refs));
    case "tuple":
      if (shape.items().some(({ presence }) => presence !== "required")) return undefined;
      return all(
        shape.items().map(({ slot }) => slot),
        (refs) => tupleRef(refs, isReadonly(shape)),
      );
    case "value": {
      const { declared } = shape.valueType ?? {};
      return declared?.isGlobal ? genericRef(declared.names[0] ?? "") : undefined;
    }
    case "object":
      return objectStructure(shape, depth);
    default:
      return undefined;
  }
}

function isReadonly(shape: Shape): boolean {
  return shape.text().startsWith("readonly ");
}

function tupleRef(items: readonly TypeRef[], isFrozen: boolean): TypeRef {
  const listed = items.flatMap(({ parts }, at) => (at > 0 ? [", ", ...parts] : parts));
  return { parts: [isFrozen ? "readonly [" : "[", ...listed, "]"], compound: isFrozen };
}

function objectStructure(shape: ObjectShape, depth: number): TypeRef | undefined {
  const { fields, methods, branded, open } = shape.members();
  if (shape.class !== undefined || methods.length > 0 || branded || open) return undefined;
  const members = fields.map(({ name, optional, isExactOptional, slot }, at): TypeRef["parts"] | undefined => {
    const ref: TypeRef | undefined = slotStructure(
      isExactOptional?.() ? { ...slot(), undefinable: false } : slot(),
      depth + 1,
    );
    return ref && [`${at > 0 ? "; " : ""}${propertyName(name)}${optional ? "?" : ""}: `, ...ref.parts];
  });
  return members.every(isDefined) ? plainRef("{ ", ...members.flat(), " }") : undefined;
}
