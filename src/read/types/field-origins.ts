import { bindingsOf, linksOf } from "../../compiler/internals.js";
import { isInPackage } from "../../support/paths.js";
import { ts } from "../../compiler/compiler.js";
import { askLibraries } from "../libraries.js";
import type { TypeContext } from "./context.js";

/**
 * A property and those that it was computed from, the nearest first. The row types of query builders are mapped
 * types that keep no link to the declarations of their columns, where the tags are.
 */
export function fieldOrigins(context: TypeContext, property: ts.Symbol): ts.Symbol[] {
  const origins: Set<ts.Symbol> = new Set([property]);
  for (const symbol of origins) {
    for (const origin of directOrigins(context, symbol)) if (origin !== undefined) origins.add(origin);
  }
  return [...origins];
}

function directOrigins(context: TypeContext, symbol: ts.Symbol): (ts.Symbol | undefined)[] {
  const { mappedType, keyType, syntheticOrigin, containingType } = linksOf(symbol);
  if (containingType !== undefined) return containingType.types.map((part) => part.getProperty(symbol.name));
  if (mappedType === undefined || !keyType?.isStringLiteral())
    return [askLibraries((library) => library.taggedTwin?.(context, symbol))];
  const key: string = keyType.value;
  // A library renames a column; a project's own `${Key}Min` is more likely another field.
  if (lettersOf(key) !== lettersOf(symbol.name) && !isInPackage(mappedType.declaration.getSourceFile().fileName))
    return [];
  const bindings: Map<ts.Type, ts.Type> = new Map(bindingsOf(mappedType).toReversed());
  const columns: (ts.Symbol | undefined)[] = indexedByKey(mappedType.declaration).map((node) =>
    boundType(context, node, bindings)?.getProperty(key),
  );
  return [
    syntheticOrigin,
    ...columns,
    ...[syntheticOrigin, ...columns].map((column) => column && selectedColumn(context, column)),
    ...[...bindings.values()].map((type) => askLibraries((library) => library.taggedTwinIn?.(context, type, key))),
  ];
}

/** What `Table` or `Table["columns"]` stands for. */
function boundType(
  context: TypeContext,
  node: ts.TypeNode,
  bindings: ReadonlyMap<ts.Type, ts.Type>,
): ts.Type | undefined {
  const { checker } = context;
  if (!ts.isIndexedAccessTypeNode(node)) {
    const type: ts.Type = checker.getTypeFromTypeNode(node);
    return bindings.get(type) ?? type;
  }
  const index: ts.Type = checker.getTypeFromTypeNode(node.indexType);
  const property: ts.Symbol | undefined = index.isStringLiteral()
    ? boundType(context, node.objectType, bindings)?.getProperty(index.value)
    : undefined;
  return property && checker.getTypeOfSymbol(property);
}

/** The table's `mail` behind `select({ mail: users.mail })`. */
function selectedColumn({ checker }: TypeContext, { name, valueDeclaration: node }: ts.Symbol): ts.Symbol | undefined {
  const value: ts.Expression | undefined = node && ts.isPropertyAssignment(node) ? node.initializer : undefined;
  const isColumn: boolean = value !== undefined && ts.isPropertyAccessExpression(value) && value.name.text === name;
  return value && isColumn ? checker.getSymbolAtLocation(value) : undefined;
}

function lettersOf(name: string): string {
  return name.replace(/[_-]/g, "").toLowerCase();
}

/** Each `Table` of `{ [Key in ...]: ... Table[Key] ... }`. */
function indexedByKey({ typeParameter, type }: ts.MappedTypeNode): ts.TypeNode[] {
  const found: ts.TypeNode[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isIndexedAccessTypeNode(node) && node.indexType.getText() === typeParameter.name.text)
      found.push(node.objectType);
    node.forEachChild(visit);
  };
  if (type !== undefined) visit(type);
  return found;
}
