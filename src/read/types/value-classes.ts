import { isStandardSymbol } from "../../compiler/standard.js";
import { baseTypesOf, declaredName } from "../../compiler/types.js";
import { DATE } from "../../libraries/date.js";
import type { ObjectShape, ShapeBase, ValueShape } from "../../model/shape.js";
import { globalSymbol, type SymbolRef } from "../../model/type-ref.js";
import { ts } from "../../compiler/compiler.js";
import type { ValueDeclaration, ValueType } from "../../model/value-type.js";
import { packageOfFile } from "../../support/paths.js";
import { VALUE_TYPES } from "../libraries.js";
import type { TypeContext } from "./context.js";
import { isClassInstance } from "./members.js";

export function valueShape(
  context: TypeContext,
  type: ts.Type,
  common: ShapeBase,
  asObject: () => ObjectShape,
): ValueShape | undefined {
  const symbol: ts.Symbol | undefined = type.getSymbol();
  if (symbol === undefined || !(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) return undefined;
  const known: ValueType | undefined = VALUE_TYPES.find(
    ({ declared }) => declared && isDeclaredAs(declared, symbol, type),
  );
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
  return { ...common, kind: "value", valueType: known, classSymbol: () => classSymbolOf(context, symbol, known) };
}

function isDeclaredAs({ names, members = [], packages }: ValueDeclaration, symbol: ts.Symbol, type: ts.Type): boolean {
  const isInPackages = (node: ts.Declaration): boolean =>
    packages?.includes(packageOfFile(node.getSourceFile().fileName) ?? "") === true;
  return (
    names.includes(declaredName(symbol)) &&
    members.every((member) => type.getProperty(member)) &&
    (packages === undefined || (symbol.declarations ?? []).some(isInPackages))
  );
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
  if (symbol.flags & ts.SymbolFlags.Value & ~ts.SymbolFlags.Property) return context.symbolRef(symbol, "value");
  // An interface inside a namespace is made by a constant of the same name in its file.
  const file: ts.SourceFile | undefined = symbol.declarations?.[0]?.getSourceFile();
  const constant: ts.Symbol | undefined = file && checker.resolveName(symbol.name, file, ts.SymbolFlags.Value, true);
  return constant && context.symbolRef(constant, "value");
}
