import { isReference } from "../../compiler/types.js";
import { isInPackage } from "../../support/paths.js";
import { ts } from "../../compiler/compiler.js";
import type { TypeContext } from "./context.js";
import { fieldOrigins } from "./field-origins.js";

/** The declarations whose tag counts for a field or parameter, the nearest first. */
export function tagHolders(context: TypeContext, owner: ts.Type, symbol: ts.Symbol): ts.Declaration[] {
  const holders: Set<ts.Declaration> = new Set(
    fieldOrigins(context, symbol).flatMap((origin) => origin.declarations ?? []),
  );
  if (symbol.valueDeclaration !== undefined && ts.isParameter(symbol.valueDeclaration)) {
    for (const node of owner.getProperty(symbol.name.replace(/^_/, ""))?.declarations ?? []) holders.add(node);
  }
  for (const node of holders) {
    for (const other of [...backingFields(node, symbol.name), ...inherited(context, node, symbol.name)])
      holders.add(other);
  }
  return [...holders];
}

/** `#name` or `_name`, behind an accessor or a constructor's parameter. */
function backingFields(node: ts.Declaration, name: string): ts.Declaration[] {
  const owner: ts.Node = ts.isParameter(node) ? node.parent.parent : node.parent;
  if (!ts.isClassLike(owner) || !(ts.isAccessor(node) || ts.isParameter(node))) return [];
  const candidates = owner.members.flatMap((member): readonly ts.NamedDeclaration[] =>
    ts.isConstructorDeclaration(member) ? member.parameters : [member],
  );
  return candidates.filter((member) => [`#${name}`, `_${name}`].includes(member.name?.getText() ?? ""));
}

/** The same field in what the declaring type extends or implements. */
function inherited({ checker }: TypeContext, node: ts.Declaration, name: string): ts.Declaration[] {
  const owner: ts.Node = ts.isParameter(node) ? node.parent.parent : node.parent;
  if (!ts.isClassLike(owner) && !ts.isInterfaceDeclaration(owner)) return [];
  if (isInPackage(owner.getSourceFile().fileName)) return [];
  return (owner.heritageClauses ?? [])
    .flatMap((clause) => clause.types.map((base) => checker.getTypeAtLocation(base)))
    .flatMap((base) => (isReference(base) ? base.target : base).getProperty(name)?.declarations ?? []);
}
