import { declaredName, resolveAlias } from "../../compiler/types.js";
import type { ConversionFunction } from "../../model/function.js";
import { builtInSymbol, isIdentifier, type SymbolOrigin, type SymbolRef } from "../../model/type-ref.js";
import { ts } from "../../compiler/compiler.js";
import { BUILT_INS_INDEX, type Project } from "../project/project.js";
import type { Listing } from "../project/sources.js";
import type { TypeContext } from "../types/context.js";
import type { Symbols } from "../types/symbols.js";
import { staticMethods } from "./methods.js";
import { describeReadings } from "./signature.js";

/** Every signature of every function that a source exports. */
export function functionsIn(
  project: Project,
  context: TypeContext,
  symbols: Symbols,
  listing: Listing,
): ConversionFunction[] {
  const seen: Set<ts.Symbol> = new Set();
  return listing.files.flatMap((file: string): ConversionFunction[] => {
    const module: ts.Symbol | undefined = symbols.moduleOf({ file, specifier: listing.specifier });
    if (module === undefined || project.files.isOldOutput(file)) return [];
    const origin: SymbolOrigin =
      listing.specifier === undefined
        ? { kind: "file", path: file }
        : { kind: "package", specifier: listing.specifier };
    const isGenerated: boolean = project.files.isGenerated(file);
    return context.checker.getExportsOfModule(module).flatMap((exported: ts.Symbol): ConversionFunction[] => {
      const target: ts.Symbol = resolveAlias(context.checker, exported);
      const name: string = exported.name === "default" ? declaredName(target) : exported.name;
      // An index file exports the functions of its neighbours again.
      if (seen.has(target) || (isGenerated && !isConverter(target))) return [];
      seen.add(target);
      const local: string = isIdentifier(name) && name !== "default" ? name : "convert";
      const own: SymbolRef = { origin, exported: exported.name, name: local, members: [] };
      const isIndexed: boolean = listing.files.length > 1 && target.name === exported.name;
      return signaturesOf(context, target, name, (isIndexed && context.symbolRef(target, "value")) || own);
    });
  });
}

/** The built-ins that take just a value. */
export function builtInFunctions(context: TypeContext, symbols: Symbols): ConversionFunction[] {
  const module: ts.Symbol | undefined = symbols.moduleOf({ file: BUILT_INS_INDEX });
  return (module === undefined ? [] : context.checker.getExportsOfModule(module))
    .filter(({ name }) => /^[a-z]\w*To[A-Z]|^read(?:String|Number|Bigint|Boolean|Date)$/.test(name))
    .flatMap((symbol) =>
      signaturesOf(context, resolveAlias(context.checker, symbol), symbol.name, builtInSymbol(symbol.name)),
    )
    .filter((fn) => fn.arity === 1);
}

function signaturesOf(context: TypeContext, target: ts.Symbol, name: string, symbol: SymbolRef): ConversionFunction[] {
  if (target.flags & ts.SymbolFlags.Class)
    return staticMethods(context, target, name, symbol).map((fn) => ({ ...fn, picked: "never" }));
  if (!(target.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Variable | ts.SymbolFlags.Property))) return [];
  const overloads: readonly ts.Signature[] = context.checker.getTypeOfSymbol(target).getCallSignatures();
  return overloads
    .filter((signature) => !needsThis(context, signature))
    .flatMap((signature) => describeReadings(context, signature, { name, symbol, overloads, isMethod: false }));
}

/** Whether the function declares a `this`, which generated code cannot give it. */
function needsThis({ checker }: TypeContext, { thisParameter }: ts.Signature): boolean {
  return (
    thisParameter !== undefined &&
    !checker.isTypeAssignableTo(checker.getVoidType(), checker.getTypeOfSymbol(thisParameter))
  );
}

/** Tells a generated converter from a copied built-in, which has the same first line. */
function isConverter({ valueDeclaration: node }: ts.Symbol): boolean {
  return (
    node !== undefined && ts.isFunctionDeclaration(node) && /^_?from$/.test(node.parameters[0]?.name.getText() ?? "")
  );
}
