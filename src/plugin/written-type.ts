import { ts } from "../compiler/compiler.js";
import { isErrorType, printedSymbolOf } from "../compiler/internals.js";
import { declaredName, nodesIn } from "../compiler/types.js";
import { memberOf, type SymbolRef, type TypeRef } from "../model/type-ref.js";
import type { Meaning, TypeContext } from "../read/types/context.js";
import { privateRef, type Unreachable } from "../read/types/written.js";
import { PluginMistake } from "./mistake.js";

/** It stands for a name while the type is printed. No type's own text has these characters, as the printer escapes them. */
const MARK: RegExp = /\uE000(\d+)\uE001/;

const FLAGS: ts.NodeBuilderFlags =
  ts.NodeBuilderFlags.NoTruncation |
  ts.NodeBuilderFlags.UseAliasDefinedOutsideCurrentScope |
  ts.NodeBuilderFlags.IgnoreErrors;

/** Returns the type as the compiler prints it, with each name that needs an import left open. */
export function printedRef(context: TypeContext, type: ts.Type): TypeRef {
  const node: ts.TypeNode | undefined = context.checker.typeToTypeNode(type, undefined, FLAGS);
  if (node === undefined || isErrorType(type))
    throw new PluginMistake("writes a type that does not resolve", "mend the declaration, or install what is missing");
  const names: Map<ts.Node, SymbolRef> = new Map();
  for (const part of nodesIn(node)) {
    const [name, meaning] = ts.isTypeReferenceNode(part)
      ? [part.typeName, "type" as const]
      : ts.isTypeQueryNode(part)
        ? [part.exprName, "value" as const]
        : [];
    const ref: SymbolRef | undefined = name && meaning && refOfName(context, name, meaning);
    if (name !== undefined && ref !== undefined) names.set(name, ref);
  }
  const order: ts.Node[] = [...names.keys()];
  const printer: ts.Printer = ts.createPrinter(
    { removeComments: true },
    {
      substituteNode: (_hint, part) =>
        names.has(part) ? ts.factory.createIdentifier(`\uE000${order.indexOf(part)}\uE001`) : part,
    },
  );
  const text: string = printer.printNode(
    ts.EmitHint.Unspecified,
    node,
    ts.createSourceFile("type.ts", "", ts.ScriptTarget.Latest),
  );
  const refs: SymbolRef[] = [...names.values()];
  const parts: TypeRef["parts"] = text
    .split(MARK)
    .map((part, at) => (at % 2 === 0 ? part : (refs[Number(part)] ?? part)));
  return { parts, compound: !(ts.isTypeReferenceNode(node) || ts.isArrayTypeNode(node) || ts.isTypeLiteralNode(node)) };
}

/** Returns how generated code reaches a declaration. An interface or alias that is not exported is declared again. */
export function reachableRef(context: TypeContext, symbol: ts.Symbol, meaning: Meaning): SymbolRef {
  const ref: SymbolRef | Unreachable | undefined =
    context.symbolRef(symbol, meaning) ?? (meaning === "type" ? privateRef(context, symbol) : undefined);
  if (ref !== undefined && !("unreachable" in ref)) return ref;
  throw new PluginMistake(
    `writes ${declaredName(symbol)}, which cannot be imported`,
    `export ${ref?.unreachable.getText() ?? declaredName(symbol)}`,
  );
}

/** Returns undefined for a name that stays as it is, such as that of a type parameter. */
function refOfName(context: TypeContext, name: ts.EntityName, meaning: Meaning): SymbolRef | undefined {
  const symbol: ts.Symbol | undefined = printedSymbolOf(ts.isIdentifier(name) ? name : name.right);
  if (symbol === undefined || symbol.flags & (ts.SymbolFlags.TypeParameter | ts.SymbolFlags.FunctionScopedVariable))
    return undefined;
  if (ts.isQualifiedName(name) && symbol.flags & (ts.SymbolFlags.EnumMember | ts.SymbolFlags.Property)) {
    const owner: SymbolRef | undefined = refOfName(context, name.left, meaning);
    return owner && memberOf(owner, name.right.text);
  }
  return reachableRef(context, symbol, meaning);
}
