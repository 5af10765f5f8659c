import type { Checker } from "../../compiler/internals.js";
import { declaredName } from "../../compiler/types.js";
import type { EnumMember, LiteralShape, Primitive, ScalarShape, ShapeBase, Template } from "../../model/shape.js";
import { memberOf, type SymbolRef } from "../../model/type-ref.js";
import { isDefined, lazy } from "../../support/collections.js";
import { ts } from "../../compiler/compiler.js";
import { askLibraries } from "../libraries.js";
import type { TypeContext } from "./context.js";
import { enumOf } from "./naming.js";

export function primitiveType(checker: Checker, base: Primitive): ts.Type {
  if (base === "string") return checker.getStringType();
  if (base === "number") return checker.getNumberType();
  return base === "bigint" ? checker.getBigIntType() : checker.getBooleanType();
}

/** The shape of a primitive, a literal, an enum member or a brand. */
export function scalarShape(
  context: TypeContext,
  type: ts.Type,
  common: ShapeBase,
): ScalarShape | LiteralShape | undefined {
  const { checker } = context;
  const core: ts.Type | undefined = type.isIntersection() ? type.types.find(baseOf) : type;
  const base: Primitive | undefined = core && baseOf(core);
  if (core === undefined || base === undefined) return undefined;
  if (core === type && type.flags & ts.TypeFlags.Literal) return literalShape(context, type, base, common);
  const template: Template | undefined = templateOf(core);
  const unbranded: ts.Type = template === undefined ? primitiveType(checker, base) : core;
  // The checker lets any number into an enum with computed members.
  const computed: boolean = (core.flags & ts.TypeFlags.Enum) !== 0;
  const branded: boolean = computed || !checker.isTypeAssignableTo(unbranded, type);
  return { ...common, kind: "scalar", base, branded, computed, template };
}

function baseOf({ flags }: ts.Type): Primitive | undefined {
  if (flags & ts.TypeFlags.Union && !(flags & ts.TypeFlags.Boolean)) return undefined;
  if (flags & ts.TypeFlags.StringLike) return "string";
  if (flags & ts.TypeFlags.NumberLike) return "number";
  if (flags & ts.TypeFlags.BigIntLike) return "bigint";
  return flags & ts.TypeFlags.BooleanLike ? "boolean" : undefined;
}

function templateOf(type: ts.Type): Template | undefined {
  if (!(type.flags & ts.TypeFlags.TemplateLiteral)) return undefined;
  const { texts, types } = type as ts.TemplateLiteralType;
  const holes = types.map(({ flags }): Template["holes"][number] | undefined => {
    if (flags & (ts.TypeFlags.String | ts.TypeFlags.Any)) return "string";
    return flags & ts.TypeFlags.Number ? "number" : flags & ts.TypeFlags.BigInt ? "bigint" : undefined;
  });
  return holes.every(isDefined) ? { texts, holes } : undefined;
}

function literalShape(context: TypeContext, type: ts.Type, base: Primitive, common: ShapeBase): LiteralShape {
  if (base === "boolean") return { ...common, kind: "literal", base, value: common.text() === "true" };
  const raw: string | number | ts.PseudoBigInt = (type as ts.LiteralType).value;
  const value = typeof raw === "object" ? BigInt(`${raw.negative ? "-" : ""}${raw.base10Value}`) : raw;
  const owner: ts.Symbol | undefined = type.flags & ts.TypeFlags.EnumLiteral ? enumOf(context, type) : undefined;
  if (owner === undefined) return { ...common, kind: "literal", base, value };
  const isOnly: boolean = owner.exports?.size === 1;
  const member: EnumMember = enumMember(context, owner, type.symbol);
  return { ...common, kind: "literal", base, value, member, name: () => (isOnly ? member.enumName : undefined) };
}

function enumMember(context: TypeContext, owner: ts.Symbol, symbol: ts.Symbol): EnumMember {
  const own: ts.Symbol =
    symbol.flags & ts.SymbolFlags.EnumMember ? symbol : ([...(owner.exports?.values() ?? [])][0] ?? symbol);
  // An ambient const enum has no object at run time, and cannot be inlined file by file.
  const isErased: boolean =
    (owner.flags & ts.SymbolFlags.ConstEnum) !== 0 &&
    (owner.declarations ?? []).some(
      (node) => node.getSourceFile().isDeclarationFile || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient,
    );
  return {
    name: own.name,
    enumName: declaredName(owner),
    tag: context.tagsOn(() => own.declarations ?? []),
    absence: lazy(() => askLibraries((library) => library.memberAbsence?.(context, owner, own.name))),
    symbol: (): SymbolRef | undefined => {
      const ref: SymbolRef | undefined = isErased ? undefined : context.symbolRef(owner, "value");
      return ref && memberOf(ref, own.name);
    },
  };
}
