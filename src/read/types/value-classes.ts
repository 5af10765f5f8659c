import type { ObjectShape, ShapeBase, ValueClass, ValueShape } from "../../model/shape.js";
import { globalSymbol, type SymbolRef } from "../../model/type-ref.js";
import { baseTypesOf, declaredName, ts } from "../compiler.js";
import type { TypeContext } from "./context.js";
import { isClassInstance } from "./members.js";
import { isLibrarySymbol } from "./naming.js";

/** Classes of libraries that we do not depend on, known by name and by members that a model of that name would lack. */
const KNOWN: readonly { names: RegExp; members: readonly string[]; valueClass: ValueClass }[] = [
  { names: /^Date$/, members: ["getTime", "toISOString"], valueClass: "date" },
  { names: /^URL$/, members: ["href", "searchParams", "toJSON"], valueClass: "url" },
  { names: /^Uint8Array$/, members: ["subarray", "byteOffset"], valueClass: "bytes" },
  { names: /^Buffer$/, members: ["subarray", "readUInt8"], valueClass: "buffer" },
  { names: /^(?:Decimal|Big|BigNumber)$/, members: ["toFixed", "e"], valueClass: "decimal" },
  { names: /^ObjectId$/, members: ["toHexString"], valueClass: "object-id" },
];

export function valueShape(
  context: TypeContext,
  type: ts.Type,
  common: ShapeBase,
  asObject: () => ObjectShape,
): ValueShape | undefined {
  const symbol: ts.Symbol | undefined = type.getSymbol();
  if (symbol === undefined || !(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) return undefined;
  const name: string = declaredName(symbol);
  const known = KNOWN.find(
    ({ names, members }) => names.test(name) && members.every((member) => type.getProperty(member)),
  );
  const isPlatformClass: boolean = (symbol.flags & ts.SymbolFlags.Variable) !== 0 && isLibrarySymbol(symbol);
  if (known === undefined && extendsDate(type)) {
    const own = (): SymbolRef | undefined => (isClassInstance(type) ? context.symbolRef(symbol, "value") : undefined);
    return {
      ...common,
      kind: "value",
      valueClass: "date",
      classSymbol: () => own() ?? globalSymbol("Date"),
      subtype: asObject(),
    };
  }
  if (known === undefined && !isPlatformClass) return undefined;
  const valueClass: ValueClass = known?.valueClass ?? "other";
  return { ...common, kind: "value", valueClass, classSymbol: () => classSymbolOf(context, symbol, valueClass) };
}

function extendsDate(type: ts.Type): boolean {
  return baseTypesOf(type).some(
    (base) => (base.getSymbol()?.name === "Date" && isLibrarySymbol(base.getSymbol())) || extendsDate(base),
  );
}

function classSymbolOf(context: TypeContext, symbol: ts.Symbol, valueClass: ValueClass): SymbolRef | undefined {
  const { checker } = context;
  if (valueClass === "url" || valueClass === "buffer") {
    const isGlobal: boolean = checker.resolveName(symbol.name, undefined, ts.SymbolFlags.Value, false) !== undefined;
    if (isGlobal) return globalSymbol(symbol.name);
  }
  // `import { Big }` joins the interface with a property, which is a value but no export.
  if (symbol.flags & ts.SymbolFlags.Value & ~ts.SymbolFlags.Property) return context.symbolRef(symbol, "value");
  // An interface inside a namespace, such as big.js has, is made by a constant of the same name in its file.
  const file: ts.SourceFile | undefined = symbol.declarations?.[0]?.getSourceFile();
  const constant: ts.Symbol | undefined = file && checker.resolveName(symbol.name, file, ts.SymbolFlags.Value, true);
  return constant && context.symbolRef(constant, "value");
}
