// Small questions about the compiler's types, symbols and nodes.
import type { Place } from "../model/diagnostic.js";
import { ts } from "./compiler.js";
import { isMappedReadonly } from "./internals.js";
import type { Checker } from "./internals.js";
import { packageOfFile } from "../support/paths.js";

export function isReadonly(symbol: ts.Symbol): boolean {
  return isMappedReadonly(symbol) || hasModifier(symbol, ts.ModifierFlags.Readonly);
}

export function propertyType(checker: Checker, type: ts.Type | undefined, name: string): ts.Type | undefined {
  const property: ts.Symbol | undefined = type?.getProperty(name);
  return property && checker.getTypeOfSymbol(property);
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

/** Returns the type's arguments, without the `this` type that the checker appends. */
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

export function resolveAlias(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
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

export function bodyOf(node: ts.Node | undefined): ts.Node | undefined {
  return node !== undefined && ts.isFunctionLike(node) && "body" in node ? node.body : undefined;
}

export function declaringPackage(node: ts.Node): string | undefined {
  return packageOfFile(node.getSourceFile().fileName);
}

/** Returns the name of the class, interface or namespace that the node lies directly in. */
export function ownerName({ parent }: ts.Node): string | undefined {
  const isNamed = ts.isClassDeclaration(parent) || ts.isInterfaceDeclaration(parent) || ts.isModuleDeclaration(parent);
  return isNamed ? parent.name?.text : undefined;
}

/** The names of the type's public members, but for the methods that it must have. */
export function memberNamesOf(checker: ts.TypeChecker, type: ts.Type): string[] {
  const isListed = (member: ts.Symbol): boolean =>
    (member.flags & (ts.SymbolFlags.Method | ts.SymbolFlags.Optional)) !== ts.SymbolFlags.Method &&
    !hasModifier(member, ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !/^__[@#]/.test(String(member.escapedName));
  return checker.getPropertiesOfType(type).flatMap((member) => (isListed(member) ? member.name : []));
}
