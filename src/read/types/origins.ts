import { ts } from "../../compiler/compiler.js";
import { asMappedType } from "../../compiler/internals.js";
import { isStandardSymbol } from "../../compiler/standard.js";
import { baseTypesOf, objectFlagsOf } from "../../compiler/types.js";
import type { Origin } from "../../model/shape.js";
import { isDefined } from "../../support/collections.js";
import type { TypeContext } from "./context.js";
import { isClassInstance } from "./members.js";

/** Returns the types that an object type is directly made from. */
export function originsOf(context: TypeContext, type: ts.Type): Origin[] {
  const mapped = asMappedType(type);
  if (mapped !== undefined) {
    // The checker fills in the type that a mapped type is over when it lists the properties.
    context.checker.getPropertiesOfType(type);
    const alias: ts.Node = mapped.declaration.parent;
    const name = ts.isTypeAliasDeclaration(alias) && isStandardSymbol(type.getSymbol()) ? alias.name.text : undefined;
    const heir: Origin["heir"] = name === "Readonly" ? "readonly" : name === "Required" ? "whole" : "partial";
    return [mapped.modifiersType].filter(isDefined).map((over) => ({ shape: context.slotOf(over).shape, heir }));
  }
  const parts: readonly ts.Type[] = type.isIntersection()
    ? type.types
    : objectFlagsOf(type) & ts.ObjectFlags.ObjectLiteral
      ? spreadTypesOf(context, type)
      : [...baseTypesOf(type), ...implementedBy(context, type)];
  return parts.map((part) => ({ shape: context.slotOf(part).shape, heir: "whole" }));
}

function implementedBy({ checker }: TypeContext, type: ts.Type): ts.Type[] {
  return (isClassInstance(type) ? (type.symbol.declarations ?? []) : [])
    .filter(ts.isClassLike)
    .flatMap((node) => node.heritageClauses ?? [])
    .filter(({ token }) => token === ts.SyntaxKind.ImplementsKeyword)
    .flatMap((clause) => clause.types.map((node) => checker.getTypeAtLocation(node)));
}

/** The fields of `{ ...user }` are still those that `User` declares. */
function spreadTypesOf({ checker }: TypeContext, type: ts.Type): ts.Type[] {
  const owners: ts.Node[] = type
    .getProperties()
    .flatMap(({ declarations = [] }) => declarations)
    .map((node) => (ts.isParameter(node) ? node.parent.parent : node.parent))
    .filter((node) => ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node) || ts.isTypeLiteralNode(node));
  return [...new Set(owners)].map((node) => checker.getTypeAtLocation(node));
}
