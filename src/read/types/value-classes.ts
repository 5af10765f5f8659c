import { isStandardSymbol } from "../../compiler/standard.js";
import { baseTypesOf } from "../../compiler/types.js";
import { DATE } from "../../libraries/date.js";
import type { ObjectShape, ShapeBase, ValueShape } from "../../model/shape.js";
import { globalSymbol, type SymbolRef } from "../../model/type-ref.js";
import { ts } from "../../compiler/compiler.js";
import type { ValueType } from "../../model/value-type.js";
import { lazy } from "../../support/collections.js";
import type { TypeContext } from "./context.js";
import { knownTypeOf } from "./known-types.js";
import { isClassInstance } from "./members.js";

export function valueShape(
  context: TypeContext,
  type: ts.Type,
  common: ShapeBase,
  asObject: () => ObjectShape,
): ValueShape | undefined {
  const symbol: ts.Symbol | undefined = type.getSymbol();
  if (symbol === undefined || !(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) return undefined;
  const known: ValueType | undefined = knownTypeOf(symbol, type);
  const isPlatformClass: boolean = (symbol.flags & ts.SymbolFlags.Variable) !== 0 && isStandardSymbol(symbol);
  if (known === undefined && extendsDate(type)) {
    const own = (): SymbolRef | undefined => (isClassInstance(type) ? context.symbolRef(symbol, "value") : undefined);
    return {
      ...common,
      kind: "value",
      valueType: DATE,
      classSymbol: () => own() ?? globalSymbol("Date"),
      subtype: asObject(),
    };
  }
  if (known === undefined && !isPlatformClass) return undefined;
  return {
    ...common,
    kind: "value",
    valueType: known,
    classSymbol: () => classSymbolOf(context, symbol, known),
    asObject: known?.declared?.packages && lazy(asObject),
  };
}

/** A union of one value class under several type arguments, such as valid and invalid, is that value. */
export function valueUnionShape(
  context: TypeContext,
  { types }: ts.UnionType,
  common: ShapeBase,
): ValueShape | undefined {
  const [first] = types;
  const symbol: ts.Symbol | undefined = first?.getSymbol();
  if (first === undefined || symbol === undefined || types.some((type) => type.getSymbol() !== symbol))
    return undefined;
  const known: ValueType | undefined = knownTypeOf(symbol, first);
  if (known?.declared?.packages === undefined) return undefined;
  return { ...common, kind: "value", valueType: known, classSymbol: () => classSymbolOf(context, symbol, known) };
}

function extendsDate(type: ts.Type): boolean {
  return baseTypesOf(type).some(
    (base) => (base.getSymbol()?.name === "Date" && isStandardSymbol(base.getSymbol())) || extendsDate(base),
  );
}

function classSymbolOf(context: TypeContext, symbol: ts.Symbol, type: ValueType | undefined): SymbolRef | undefined {
  const { checker } = context;
  if (type?.declared?.isGlobal) {
    const isGlobal: boolean = checker.resolveName(symbol.name, undefined, ts.SymbolFlags.Value, false) !== undefined;
    if (isGlobal) return globalSymbol(symbol.name);
  }
  // `import { Big }` joins the interface with a property, which is a value but no export.
  const factory: string | undefined = type?.declared?.factory;
  if (factory === undefined && symbol.flags & ts.SymbolFlags.Value & ~ts.SymbolFlags.Property)
    return context.symbolRef(symbol, "value");
  // An interface inside a namespace is made by a constant of the same name in its file.
  const file: ts.SourceFile | undefined = symbol.declarations?.[0]?.getSourceFile();
  const constant: ts.Symbol | undefined =
    file && checker.resolveName(factory ?? symbol.name, file, ts.SymbolFlags.Value, true);
  return constant && context.symbolRef(constant, "value");
}
