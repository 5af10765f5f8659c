// Follows the type that a constant satisfies through any aliases to datamapper's `Mapper`.
import { ts } from "../../compiler/compiler.js";
import type { Checker } from "../../compiler/internals.js";
import { nodesIn, resolveAlias, typeArgumentsOf } from "../../compiler/types.js";
import { isDefined } from "../../support/collections.js";
import type { Package } from "../project/packages.js";
import type { Project } from "../project/project.js";
import { type Bindings, boundNode } from "../types/written.js";

export interface MapperUse {
  /** The type arguments of `Mapper`, as the last alias writes them. */
  readonly models: readonly ts.TypeNode[];
  /** What the type parameters of the aliases on the way stand for. */
  readonly bindings: Bindings;
}

/** The types of a mapper's sources and target, with the arguments of its aliases filled in. */
export interface MapperTypes {
  readonly sources: readonly ts.Type[];
  readonly target: ts.Type | undefined;
}

/** Returns undefined unless the type is `Mapper`, an alias of it, or an intersection that has one such part. */
export function mapperUse(
  project: Project,
  checker: Checker,
  written: ts.TypeNode,
  bindings: Bindings = new Map(),
  seen: readonly ts.Node[] = [],
): MapperUse | "unresolved" | undefined {
  const type: ts.TypeNode = boundNode(checker, written, bindings);
  if (ts.isParenthesizedTypeNode(type)) return mapperUse(project, checker, type.type, bindings, seen);
  if (ts.isIntersectionTypeNode(type)) {
    const uses = type.types.map((part) => mapperUse(project, checker, part, bindings, seen)).filter(isDefined);
    return uses.length === 1 ? uses[0] : undefined;
  }
  if (!ts.isTypeReferenceNode(type) && !ts.isImportTypeNode(type)) return undefined;
  const name: ts.EntityName | undefined = ts.isTypeReferenceNode(type) ? type.typeName : type.qualifier;
  const symbol: ts.Symbol | undefined = name && checker.getSymbolAtLocation(name);
  const declarations: readonly ts.Declaration[] = (symbol && resolveAlias(checker, symbol).declarations) ?? [];
  if (declarations.length === 0) return importsMapper(symbol?.declarations?.[0]) ? "unresolved" : undefined;
  const alias: ts.TypeAliasDeclaration | undefined = declarations.find(ts.isTypeAliasDeclaration);
  if (alias === undefined || seen.includes(alias)) return undefined;
  if (isMapper(project, alias)) return { models: type.typeArguments ?? [], bindings };
  const inner: Map<ts.Node, ts.TypeNode> = new Map(bindings);
  for (const [at, parameter] of (alias.typeParameters ?? []).entries()) {
    const argument: ts.TypeNode | undefined = type.typeArguments?.[at] ?? parameter.default;
    if (argument !== undefined) inner.set(parameter, argument);
  }
  return mapperUse(project, checker, alias.type, inner, [...seen, alias]);
}

/** The checker cannot be asked to instantiate a type, but it has done so for the `MapperOf` that `Mapper` comes to. */
export function mapperTypes(checker: Checker, satisfied: ts.TypeNode): MapperTypes {
  const type: ts.Type = checker.getTypeFromTypeNode(satisfied);
  const own: ts.Type | undefined = (type.isIntersection() ? type.types : [type]).find(
    (part) => part.getSymbol()?.name === "MapperOf",
  );
  const [sources, target] = own ? typeArgumentsOf(checker, own) : [];
  return { sources: sources ? typeArgumentsOf(checker, sources) : [], target };
}

export function hasBoundPart(checker: Checker, node: ts.Node, bindings: Bindings): boolean {
  return bindings.size > 0 && nodesIn(node).some((part) => boundNode(checker, part, bindings) !== part);
}

/** The node and all that it holds, with the arguments in the place of bound type parameters. */
export function partsAt(checker: Checker, node: ts.Node, bindings: Bindings): ts.Node[] {
  return nodesIn(node).flatMap((part) => {
    const argument: ts.Node = boundNode(checker, part, bindings);
    return argument === part ? [part] : partsAt(checker, argument, bindings);
  });
}

/** The members of a union, those of its bound type parameters included. */
export function membersAt(checker: Checker, written: ts.TypeNode, bindings: Bindings): ts.TypeNode[] {
  const node: ts.TypeNode = boundNode(checker, written, bindings);
  return ts.isUnionTypeNode(node) ? node.types.flatMap((part) => membersAt(checker, part, bindings)) : [node];
}

/** The node's text, with the arguments in the place of bound type parameters. */
export function textAt(checker: Checker, node: ts.Node, bindings: Bindings): string {
  return nodesIn(node)
    .toSorted((a, b) => b.pos - a.pos)
    .reduce((text: string, part: ts.Node): string => {
      const argument: ts.Node = boundNode(checker, part, bindings);
      if (argument === part) return text;
      const [start, end] = [part.getStart() - node.getStart(), part.end - node.getStart()];
      return text.slice(0, start) + textAt(checker, argument, bindings) + text.slice(end);
    }, node.getText());
}

function importsMapper(imported: ts.Declaration | undefined): boolean {
  if (imported === undefined || !ts.isImportSpecifier(imported)) return false;
  const module: ts.Expression = imported.parent.parent.parent.moduleSpecifier;
  const isOurs: boolean = ts.isStringLiteral(module) && module.text === "datamapper";
  return isOurs && (imported.propertyName ?? imported.name).text === "Mapper";
}

function isMapper({ packages }: Project, alias: ts.TypeAliasDeclaration): boolean {
  const { fileName } = alias.getSourceFile();
  if (alias.name.text !== "Mapper" || !/\/config\/mapper(?:\.d)?\.ts$/.test(fileName)) return false;
  const own: Package | undefined = packages.of(fileName);
  // The CommonJS build has a package.json of its own, which has no name.
  return (own?.name ?? packages.of(own?.directory ?? fileName)?.name) === "datamapper";
}
