import { ts } from "../../compiler/compiler.js";
import type { Checker } from "../../compiler/internals.js";
import { isStandardSymbol } from "../../compiler/standard.js";
import { objectFlagsOf, propertyType, typeArgumentsOf, unionParts } from "../../compiler/types.js";
import type { JsonShape, KeyedShape, ListShape, ShapeBase, Slot, TupleItem, TupleShape } from "../../model/shape.js";
import { DEFAULT_TAG } from "../../model/tag.js";
import { isDefined, lazy } from "../../support/collections.js";
import { askLibraries } from "../libraries.js";
import type { TypeContext } from "./context.js";

export function containerShape(
  context: TypeContext,
  type: ts.Type,
  common: ShapeBase,
): ListShape | TupleShape | KeyedShape | undefined {
  const { checker } = context;
  const slotAt = (index: number): (() => Slot) =>
    lazy(() => context.slotOf(typeArgumentsOf(checker, type)[index] ?? checker.getUnknownType()));
  if (checker.isTupleType(type)) return { ...common, kind: "tuple", items: lazy(() => tupleItems(context, type)) };
  if (checker.isArrayType(type)) return { ...common, kind: "array", item: slotAt(0) };
  const name: string | undefined = isStandardSymbol(type.getSymbol()) ? type.symbol.name : undefined;
  if (name === "Set" || name === "ReadonlySet") return { ...common, kind: "set", item: slotAt(0) };
  if (name === "Map" || name === "ReadonlyMap") return { ...common, kind: "map", key: slotAt(0), value: slotAt(1) };
  const item: ts.Type | undefined = plainListItem(checker, type);
  return item && { ...common, kind: "array", item: lazy(() => context.slotOf(item)) };
}

/** An index signature alone, or with optional fields that it covers anyway, as the environment has, none of them hidden. */
export function recordShape(context: TypeContext, type: ts.Type, common: ShapeBase): KeyedShape | undefined {
  const { checker } = context;
  const [index]: readonly ts.IndexInfo[] = checker.getIndexInfosOfType(type);
  if (index === undefined || index.keyType.flags & ts.TypeFlags.ESSymbolLike) return undefined;
  const isCovered = (property: ts.Symbol): boolean =>
    (property.flags & ts.SymbolFlags.Optional) !== 0 &&
    context.slotOf(checker.getTypeOfSymbol(property)).shape.id === context.slotOf(index.type).shape.id &&
    context.slotOf(index.type).shape.kind === "scalar" &&
    context.tagsOn(() => property.declarations ?? [])(DEFAULT_TAG)?.role !== "hidden";
  if (!checker.getPropertiesOfType(type).every(isCovered)) return undefined;
  return {
    ...common,
    kind: "record",
    key: lazy(() => context.slotOf(index.keyType)),
    value: lazy(() => context.slotOf(index.type)),
  };
}

/** A union of the JSON scalars, an array and a record that holds that same record again. */
export function jsonShape(context: TypeContext, type: ts.UnionType, common: ShapeBase): JsonShape | undefined {
  const { checker } = context;
  const { String, Number, BooleanLiteral } = ts.TypeFlags;
  if (![String, Number, BooleanLiteral].every((flag) => type.types.some((member) => member.flags & flag)))
    return undefined;
  if (!type.types.some((member) => checker.isArrayLikeType(member))) return undefined;
  for (const member of type.types) {
    const inner: ts.Type | undefined = member.flags & ts.TypeFlags.Object ? member.getStringIndexType() : undefined;
    if (inner === undefined || !unionParts(inner).includes(member)) continue;
    return {
      ...common,
      kind: "json",
      inner: lazy(() => ({ ...context.slotOf(inner), undefinable: false })),
      nullSymbol: lazy(() => askLibraries((library) => library.jsonNull?.(context, type))),
    };
  }
  return undefined;
}

/** Returns what `for of` gives for an object that has a `Symbol.iterator` method. */
export function iteratedSlot(context: TypeContext, type: ts.Type): Slot | undefined {
  const { checker } = context;
  const resultOf = (method: ts.Symbol | undefined): ts.Type | undefined =>
    method && checker.getTypeOfSymbol(method).getCallSignatures()[0]?.getReturnType();
  const iterator = resultOf(
    checker.getPropertiesOfType(type).find(({ escapedName }) => String(escapedName).startsWith("__@iterator@")),
  );
  const step: ts.Type | undefined = resultOf(iterator?.getProperty("next"));
  if (step === undefined) return undefined;
  const yields = unionParts(step).filter(
    (part) => checker.typeToString(propertyType(checker, part, "done") ?? part) !== "true",
  );
  const values: ts.Type[] = yields.map((part) => propertyType(checker, part, "value")).filter(isDefined);
  return values[0] && context.slotOf(values.length === 1 ? values[0] : checker.getUnionType(values));
}

/** The item type of `interface Tags extends Array<string> {}`. */
function plainListItem(checker: Checker, type: ts.Type): ts.Type | undefined {
  if (!(objectFlagsOf(type) & ts.ObjectFlags.Interface) || (type.symbol.members?.size ?? 0) > 0) return undefined;
  return type.getBaseTypes()?.some((base) => checker.isArrayType(base)) ? type.getNumberIndexType() : undefined;
}

function tupleItems(context: TypeContext, type: ts.Type): TupleItem[] {
  const { elementFlags } = (type as ts.TupleTypeReference).target;
  return typeArgumentsOf(context.checker, type).map((item: ts.Type, index: number): TupleItem => {
    const flags: ts.ElementFlags = elementFlags[index] ?? ts.ElementFlags.Required;
    const presence =
      flags & ts.ElementFlags.Variable ? "rest" : flags & ts.ElementFlags.Optional ? "optional" : "required";
    const slot: Slot = context.slotOf(item);
    return { slot: presence === "optional" ? { ...slot, undefinable: true } : slot, presence };
  });
}
