// To `import` these CommonJS packages, Node would first scan their megabytes for exports.
import common = require("@ts-morph/common");
import tsMorph = require("ts-morph");
import type { Place } from "../model/diagnostic.js";

export import ts = tsMorph.ts;
export const { getLibFiles } = common;

/** The checker, with the few members that TypeScript has but does not declare. */
export interface Checker extends ts.TypeChecker {
  getUnionType(types: readonly ts.Type[]): ts.Type;
  createArrayType(item: ts.Type): ts.Type;
  getTypeOnlyAliasDeclaration(symbol: ts.Symbol): ts.Declaration | undefined;
}

const READONLY_CHECK_FLAG: number = 8;

export function typeId(type: ts.Type): number {
  return (type as ts.Type & { id: number }).id;
}

export function syntaxErrorsOf(file: ts.SourceFile): readonly ts.DiagnosticWithLocation[] {
  return (file as ts.SourceFile & { parseDiagnostics: ts.DiagnosticWithLocation[] }).parseDiagnostics;
}

/** A mapped type makes a property readonly without any modifier in the source. */
export function isReadonly(symbol: ts.Symbol): boolean {
  const checkFlags: number = (symbol as ts.Symbol & { links?: { checkFlags?: number } }).links?.checkFlags ?? 0;
  return (checkFlags & READONLY_CHECK_FLAG) !== 0 || hasModifier(symbol, ts.ModifierFlags.Readonly);
}

export function hasModifier(symbol: ts.Symbol, flags: ts.ModifierFlags): boolean {
  return (symbol.declarations ?? []).some((node) => (ts.getCombinedModifierFlags(node) & flags) !== 0);
}

export function objectFlagsOf(type: ts.Type): ts.ObjectFlags {
  return type.flags & ts.TypeFlags.Object ? (type as ts.ObjectType).objectFlags : 0;
}

export function isReference(type: ts.Type): type is ts.TypeReference {
  return (objectFlagsOf(type) & ts.ObjectFlags.Reference) !== 0;
}

/** Without the `this` type that the checker appends. */
export function typeArgumentsOf(checker: Checker, type: ts.Type): readonly ts.Type[] {
  return isReference(type) ? checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0) : [];
}

export function baseTypesOf(type: ts.Type): readonly ts.Type[] {
  return (isReference(type) ? type.target : type).getBaseTypes() ?? [];
}

/** The node and all that it holds. */
export function nodesIn(root: ts.Node): ts.Node[] {
  const all: ts.Node[] = [root];
  for (const node of all) node.forEachChild((child: ts.Node): void => void all.push(child));
  return all;
}

export function unionParts(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

/** What a name that does not resolve stands for. It passes for `any`. */
export function isErrorType(type: ts.Type): boolean {
  const name: string | undefined = (type as ts.Type & { intrinsicName?: string }).intrinsicName;
  return (type.flags & ts.TypeFlags.Any) !== 0 && name !== "any";
}

export function resolveAlias(checker: Checker, symbol: ts.Symbol): ts.Symbol {
  return checker.getMergedSymbol(symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
}

/** The name in the declaration, which a default export's symbol lacks. */
export function declaredName(symbol: ts.Symbol): string {
  if (symbol.name !== "default") return symbol.name;
  const name: ts.Node | undefined = ts.getNameOfDeclaration(symbol.declarations?.[0]);
  return name !== undefined && ts.isIdentifier(name) ? name.text : symbol.name;
}

export function placeAt(file: ts.SourceFile, position: number): Place {
  const { line, character } = file.getLineAndCharacterOfPosition(position);
  return { file: file.fileName, line: line + 1, column: character + 1 };
}

export function placeOfNode(node: ts.Node): Place {
  const named: ts.Node = (node as ts.NamedDeclaration).name ?? node;
  return placeAt(node.getSourceFile(), named.getStart());
}

export function messageOf(diagnostic: ts.Diagnostic): string {
  return ts.flattenDiagnosticMessageText(diagnostic.messageText, " ").replace(/\s+/g, " ");
}
