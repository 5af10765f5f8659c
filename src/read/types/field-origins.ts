import { isInPackage } from "../../support/paths.js";
import { ts } from "../compiler.js";
import type { TypeContext } from "./context.js";
import { prismaColumnIn, prismaColumnOfInput } from "./prisma.js";

// The checker has no public way to ask where a computed property came from, so these are its own records.
interface Mapper {
  readonly source?: ts.Type;
  readonly target?: ts.Type;
  readonly sources?: readonly ts.Type[];
  readonly targets?: readonly ts.Type[];
  readonly mapper1?: Mapper;
  readonly mapper2?: Mapper;
}

interface MappedType extends ts.Type {
  readonly declaration: ts.MappedTypeNode;
  readonly mapper?: Mapper;
}

interface Links {
  readonly mappedType?: MappedType;
  readonly keyType?: ts.Type;
  readonly syntheticOrigin?: ts.Symbol;
  readonly containingType?: ts.UnionOrIntersectionType;
}

/**
 * A property and those that it was computed from, the nearest first. The row types of Drizzle and Kysely are mapped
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
  const { mappedType, keyType, syntheticOrigin, containingType }: Links = (symbol as { links?: Links }).links ?? {};
  if (containingType !== undefined) return containingType.types.map((part) => part.getProperty(symbol.name));
  if (mappedType === undefined || !keyType?.isStringLiteral()) return [prismaColumnOfInput(context, symbol)];
  const key: string = keyType.value;
  // A library renames a column; a project's own `${Key}Min` is more likely another field.
  if (lettersOf(key) !== lettersOf(symbol.name) && !isInPackage(mappedType.declaration.getSourceFile().fileName))
    return [];
  const bindings: Map<ts.Type, ts.Type> = new Map(bindingsOf(mappedType.mapper).toReversed());
  const columns: (ts.Symbol | undefined)[] = indexedByKey(mappedType.declaration).map((node) =>
    boundType(context, node, bindings)?.getProperty(key),
  );
  return [
    syntheticOrigin,
    ...columns,
    ...[syntheticOrigin, ...columns].map((column) => column && selectedColumn(context, column)),
    ...[...bindings.values()].map((type) => prismaColumnIn(context, type, key)),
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

/** Each type parameter with its argument. */
function bindingsOf(mapper: Mapper | undefined): [ts.Type, ts.Type][] {
  if (mapper === undefined) return [];
  const { source, target, sources = [], targets, mapper1, mapper2 } = mapper;
  if (source !== undefined && target !== undefined) return [[source, target]];
  const own = sources.map((parameter, index): [ts.Type, ts.Type] => [parameter, targets?.[index] ?? parameter]);
  return [...own, ...bindingsOf(mapper1), ...bindingsOf(mapper2)];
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
