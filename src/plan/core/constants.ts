import type { Constant } from "../../model/plan.js";
import {
  type LiteralShape,
  type LiteralValue,
  membersOf,
  type Primitive,
  type Shape,
  type Slot,
} from "../../model/shape.js";
import { globalSymbol, NEVER, type SymbolRef, type TypeRef } from "../../model/type-ref.js";
import { firstOf } from "../../support/collections.js";

export const NULL: Constant = literal(null);
export const UNDEFINED: Constant = literal(undefined);
/** These stand where `on-null: keep` hands an absent value to a target whose type denies it. */
export const KEPT_NULL: Constant = { kind: "literal", value: null, cast: NEVER };
export const KEPT_UNDEFINED: Constant = { kind: "literal", value: undefined, cast: NEVER };
export const ZEROS: Readonly<Record<Primitive, LiteralValue>> = { string: "", number: 0, bigint: 0n, boolean: false };

export function literal(value: LiteralValue | null | undefined): Constant {
  return { kind: "literal", value };
}

export function listOf(values: readonly LiteralValue[]): Constant {
  return { kind: "list", items: values.map(literal) };
}

export function collectionOf(name: "Set" | "Map", items: readonly Constant[]): Constant {
  return { kind: "new", symbol: globalSymbol(name), args: items.length === 0 ? [] : [{ kind: "list", items }] };
}

/** `type` is given where the constant is a value of it, and not only compared with one. */
export function constantOf(shape: LiteralShape, type?: TypeRef): Constant {
  const symbol: SymbolRef | undefined = shape.member?.symbol();
  if (symbol !== undefined) return { kind: "symbol", symbol };
  const needsCast: boolean = shape.member !== undefined && shape.base === "string";
  return { kind: "literal", value: shape.value, cast: needsCast ? type : undefined };
}

/** The value of a type that has just one. */
export function onlyValue({ shape, nullable, undefinable }: Slot, type: TypeRef): Constant | undefined {
  if (shape.kind === "never") return nullable === undefinable ? undefined : nullable ? NULL : UNDEFINED;
  return shape.kind === "literal" && !nullable && !undefinable ? constantOf(shape, type) : undefined;
}

export function zeroValue(slot: Slot, type: TypeRef): Constant | undefined {
  if (slot.undefinable || slot.nullable) return slot.undefinable ? UNDEFINED : NULL;
  return firstOf(membersOf(slot.shape), (member) => zeroOf(member, type));
}

function zeroOf(shape: Shape, type: TypeRef): Constant | undefined {
  switch (shape.kind) {
    case "scalar":
      return shape.branded || shape.template !== undefined ? undefined : literal(ZEROS[shape.base]);
    case "literal":
      return shape.value === ZEROS[shape.base] && shape.member === undefined ? constantOf(shape, type) : undefined;
    case "array":
      return listOf([]);
    case "tuple":
      return shape.items().some(({ presence }) => presence === "required")
        ? undefined
        : { kind: "list", items: [], isTuple: true };
    case "set":
    case "map":
      return collectionOf(shape.kind === "set" ? "Set" : "Map", []);
    case "record":
      return { kind: "object", entries: [] };
    default:
      return undefined;
  }
}
