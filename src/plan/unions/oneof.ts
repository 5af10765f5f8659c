import type { BuiltInCall } from "../../model/plan.js";
import { type Field, membersOf, type ObjectShape, type Shape } from "../../model/shape.js";
import type { OneofCase } from "../../model/shape.js";
import { builtInSymbol, genericRef, type TypeRef } from "../../model/type-ref.js";
import { isDefined } from "../../support/collections.js";
import { isEmptyOneof } from "../absence/stand-ins.js";
import { literal } from "../core/constants.js";
import { seenAs, type Side } from "../core/job.js";

export const ONEOF_TO_FIELDS: BuiltInCall = { kind: "built-in", name: "oneofToFields" };

const FLAT_ID: string = "cases of ";
const flatShapes: WeakMap<Shape, ObjectShape> = new WeakMap();

export function oneofCase(shape: Shape): OneofCase | undefined {
  return shape.kind === "object" ? shape.facts?.().oneofCase : undefined;
}

/** Empty unless the type is a oneof. */
function oneofCases(shape: Shape): OneofCase[] {
  const cases = membersOf(shape)
    .filter((member) => !isEmptyOneof(member))
    .map(oneofCase);
  return cases.every(isDefined) ? cases : [];
}

/** A oneof, seen as an object with one optional field for each case. */
export function flatShape(oneof: Shape): ObjectShape | undefined {
  if (flatShapes.has(oneof)) return flatShapes.get(oneof);
  const fields = oneofCases(oneof).map(({ name, payload }): Field => ({
    name,
    optional: true,
    read: "property",
    write: "property",
    initialized: false,
    tag: (tagName) => payload.tag(tagName),
    slot: () => ({ ...payload.slot(), undefinable: true }),
    place: () => payload.place(),
    fault: () => payload.fault(),
  }));
  if (fields.length === 0) return undefined;
  const flat: ObjectShape = {
    kind: "object",
    id: FLAT_ID + oneof.id,
    handle: undefined,
    foreign: false,
    text: () => oneof.text(),
    name: () => undefined,
    ref: () => undefined,
    place: () => oneof.place(),
    members: () => ({ fields, methods: [], branded: false, open: false }),
    fault: () => undefined,
  };
  flatShapes.set(oneof, flat);
  return flat;
}

export function isFlatShape({ id }: Shape): boolean {
  return id.startsWith(FLAT_ID);
}

export function flatRef(oneof: TypeRef): TypeRef {
  return genericRef(builtInSymbol("OneofFields"), oneof);
}

export function flatSide(oneof: Side, flat: ObjectShape): Side {
  return { ...seenAs(oneof, flat, flatRef(oneof.ref)), name: `${oneof.name}Fields` };
}

/**
 * The call that makes the oneof from its flat form, or undefined if the target has no way to say that no case is set.
 */
export function fieldsToOneof({ slot, ref }: Side): BuiltInCall | undefined {
  const maker = oneofCases(slot.shape)[0]?.makerOf(slot);
  return maker && { kind: "built-in", name: maker.call, typeArguments: [ref], args: maker.args.map(literal) };
}
