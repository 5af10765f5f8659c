import type { SymbolRef } from "../../model/type-ref.js";
import { firstOf } from "../../support/lazy.js";
import { ts } from "../compiler.js";
import type { TypeContext } from "./context.js";

// Prisma copies a column's `///` comment to one place, the type `$UserPayload`. Selections and inputs lack it.

/** The column or relation of that name, if the type is a model's payload. */
export function prismaColumnIn({ checker }: TypeContext, payload: ts.Type, name: string): ts.Symbol | undefined {
  if (!/^\$.+Payload$/.test(payload.aliasSymbol?.name ?? "")) return undefined;
  const partOf = (part: string): ts.Symbol | undefined => {
    const node: ts.Declaration | undefined = payload.getProperty(part)?.valueDeclaration;
    const written: ts.TypeNode | undefined = node && ts.isPropertySignature(node) ? node.type : undefined;
    // The columns are the first argument of a generic type, which has no fields until a client fills in the second.
    const fields: ts.TypeNode | undefined =
      written && ts.isTypeReferenceNode(written) ? written.typeArguments?.[0] : written;
    return fields && checker.getTypeFromTypeNode(fields).getProperty(name);
  };
  return partOf("scalars") ?? partOf("objects");
}

/** The column behind a field of `UserCreateInput`, `UserUncheckedUpdateWithoutPostsInput` and their like. */
export function prismaColumnOfInput(context: TypeContext, field: ts.Symbol): ts.Symbol | undefined {
  const alias: ts.Node | undefined = field.declarations?.[0]?.parent?.parent;
  if (alias === undefined || !ts.isTypeAliasDeclaration(alias) || !alias.name.text.endsWith("Input")) return undefined;
  const { checker } = context;
  const input: string = alias.name.text;
  // A model's own name may hold one of these words, so the longest name goes first.
  const ends = [
    ...input.matchAll(
      /(?=(?:Unchecked)?(?:(?:Create|Update)(?:Without.+|ManyMutation|Many)?|CreateMany.+|UpdateManyWithout.+)Input$)/g,
    ),
  ];
  for (const { index } of ends.toReversed()) {
    const payload = checker.resolveName(`$${input.slice(0, index)}Payload`, alias, ts.SymbolFlags.TypeAlias, true);
    if (payload !== undefined) return prismaColumnIn(context, checker.getDeclaredTypeOfSymbol(payload), field.name);
  }
  return undefined;
}

/** A JSON input refuses `null`. It takes `DbNull` if the column is nullable, and else only `JsonNull`. */
export function prismaNullIn(context: TypeContext, json: ts.UnionType): SymbolRef | undefined {
  return firstOf(["DbNull", "JsonNull"], (name: string): SymbolRef | undefined => {
    const member: ts.Type | undefined = json.types.find((type) =>
      [name, `${name}Class`].includes(type.getSymbol()?.name ?? ""),
    );
    const node: ts.Declaration | undefined = member?.getSymbol()?.declarations?.[0];
    const constant: ts.Symbol | undefined =
      node && context.checker.resolveName(name, node, ts.SymbolFlags.Variable, true);
    return constant && context.symbolRef(constant, "value");
  });
}
