// Carries a type from the user's file into a generated one, as it is written there.
import { ts } from "../../compiler/compiler.js";
import type { Checker } from "../../compiler/internals.js";
import { nodesIn, placeOfNode, resolveAlias } from "../../compiler/types.js";
import { placeKey } from "../../model/diagnostic.js";
import type { Diagnostic } from "../../model/diagnostic.js";
import type { Slot } from "../../model/shape.js";
import { slotStructure } from "../../model/structure.js";
import type { SymbolOrigin, SymbolRef, TypeRef } from "../../model/type-ref.js";
import { localSymbol } from "../../model/type-ref.js";
import type { Meaning, TypeContext } from "./context.js";
import { referenceName } from "./faults.js";

/** A name that generated code cannot reach, because it is not exported and its declaration cannot be repeated. */
export interface Unreachable {
  readonly unreachable: ts.Node;
}

interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly parts: TypeRef["parts"];
}

/** For the declaration of a type parameter, the argument that stands in its place. */
export type Bindings = ReadonlyMap<ts.Node, ts.TypeNode>;

const privateRefs: WeakMap<TypeContext, Map<ts.Symbol, SymbolRef | Unreachable>> = new WeakMap();

/** Returns the argument for a node that names a bound type parameter, and any other node as it is. */
export function boundNode<Node extends ts.Node>(checker: Checker, node: Node, bindings: Bindings): Node | ts.TypeNode {
  const isName: boolean = bindings.size > 0 && ts.isTypeReferenceNode(node);
  const name: ts.Node | undefined = isName ? referenceName(node) : undefined;
  const declaration: ts.Node | undefined = name && checker.getSymbolAtLocation(name)?.declarations?.[0];
  const argument: ts.TypeNode | undefined = declaration && bindings.get(declaration);
  return argument === undefined ? node : boundNode(checker, argument, bindings);
}

/** Returns the node's text, with each name that it uses replaced by the way in which generated code reaches it. */
export function writtenRef(
  context: TypeContext,
  written: ts.Node,
  bindings: Bindings = new Map(),
): TypeRef | Unreachable {
  const node: ts.Node = boundNode(context.checker, written, bindings);
  const replacements: Replacement[] = [];
  for (const part of nodesIn(node)) {
    const found: Replacement | Unreachable | undefined =
      argumentIn(context, part, bindings) ?? replacementIn(context, part, node);
    if (found !== undefined && "unreachable" in found) return found;
    if (found !== undefined) replacements.push(found);
  }
  const file: ts.SourceFile = node.getSourceFile();
  const lineStart: number = file.text.lastIndexOf("\n", node.getStart()) + 1;
  const margin: number = file.text.slice(lineStart).search(/\S/);
  const between = (start: number, end: number): string =>
    file.text.slice(start, end).replace(new RegExp(String.raw`\r?\n[ \t]{0,${margin}}`, "g"), "\n");

  const parts: (string | SymbolRef)[] = [];
  let at: number = node.getStart();
  for (const { start, end, parts: replaced } of replacements.sort((a, b) => a.start - b.start)) {
    parts.push(between(at, start), ...replaced);
    at = end;
  }
  const isSimple: boolean =
    ts.isTypeReferenceNode(node) || ts.isIndexedAccessTypeNode(node) || ts.isArrayTypeNode(node) || ts.isToken(node);
  return { parts: [...parts, between(at, node.end)].filter((part) => part !== ""), compound: !isSimple };
}

/** Returns a name for an interface or an alias that is not exported. The generated file declares it again. */
export function privateRef(context: TypeContext, symbol: ts.Symbol): SymbolRef | Unreachable | undefined {
  const nodes = (symbol.declarations ?? []).filter(
    (node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node),
  );
  if (nodes[0] === undefined || symbol.flags & ts.SymbolFlags.Class) return undefined;
  const known: Map<ts.Symbol, SymbolRef | Unreachable> = privateRefs.get(context) ?? new Map();
  privateRefs.set(context, known);
  if (known.has(symbol)) return known.get(symbol);

  // The name is known before its declaration is filled in, as that may mention it.
  const parts: (string | SymbolRef)[] = [];
  const origin: SymbolOrigin = {
    kind: "private",
    id: placeKey(placeOfNode(nodes[0])),
    declaration: { parts, compound: false },
  };
  const own: SymbolRef = { origin, exported: symbol.name, name: symbol.name, members: [] };
  known.set(symbol, own);
  const copies = nodes.map((node) => writtenRef(context, node));
  const obstacle: Unreachable | undefined = copies.find((copy) => "unreachable" in copy);
  if (obstacle === undefined) {
    parts.push(...copies.flatMap((copy, at) => ("parts" in copy ? [at > 0 ? "\n" : "", ...copy.parts] : [])));
    return own;
  }
  // A type that is computed from a private constant, such as a schema, is written out instead.
  const slot: Slot = context.slotOf(context.checker.getDeclaredTypeOfSymbol(symbol));
  const structure: TypeRef | undefined = nodes[0].typeParameters ? undefined : slotStructure(slot);
  if (structure === undefined) known.set(symbol, obstacle);
  else parts.push("type ", own, " = ", ...structure.parts, ";");
  return known.get(symbol);
}

export function unreachableDiagnostic({ unreachable }: Unreachable, model: string): Diagnostic {
  const name: string = unreachable.getText();
  return {
    code: "model-not-found",
    severity: "error",
    message: `the generated code cannot name ${model}, as ${name} is not exported`,
    place: placeOfNode(unreachable),
    help: `export ${name}; only an interface or a type alias can do without`,
  };
}

function argumentIn(context: TypeContext, part: ts.Node, bindings: Bindings): Replacement | Unreachable | undefined {
  if (boundNode(context.checker, part, bindings) === part) return undefined;
  const ref: TypeRef | Unreachable = writtenRef(context, part, bindings);
  if ("unreachable" in ref) return ref;
  const needsBrackets: boolean = ref.compound && !ts.isTypeReferenceNode(part.parent);
  return { start: part.getStart(), end: part.end, parts: needsBrackets ? ["(", ...ref.parts, ")"] : ref.parts };
}

function replacementIn(context: TypeContext, part: ts.Node, whole: ts.Node): Replacement | Unreachable | undefined {
  const name: ts.Node | undefined = usedName(part, whole);
  if (name === undefined) return undefined;
  const { checker } = context;
  const meaning: Meaning = ts.isTypeQueryNode(part) || ts.isComputedPropertyName(part) ? "value" : "type";
  const start: number = (ts.isImportTypeNode(part) ? part : name).getStart();
  // Of `api.Users.Row`, the longest start that has an export of its own is replaced.
  for (let head: ts.Node | undefined = name; head !== undefined; head = ownerOf(head)) {
    const found: ts.Symbol | undefined = checker.getSymbolAtLocation(head);
    const symbol: ts.Symbol | undefined = found && resolveAlias(checker, found);
    const declaration: ts.Declaration | undefined = symbol?.declarations?.[0];
    if (symbol === undefined || declaration === undefined) continue;
    // A name that the text itself declares, such as the key of a mapped type, stays as it is.
    if (
      !symbol.declarations?.includes(whole as ts.Declaration) &&
      ts.findAncestor(declaration, (outer) => outer === whole)
    )
      return undefined;
    const ref: SymbolRef | Unreachable | undefined = ts.isTypeParameterDeclaration(declaration)
      ? localSymbol(symbol.name)
      : (context.symbolRef(symbol, meaning) ?? (meaning === "type" ? privateRef(context, symbol) : undefined));
    if (ref !== undefined) return "unreachable" in ref ? ref : { start, end: head.end, parts: [ref] };
  }
  return { unreachable: name };
}

/** Returns the name that this node looks up, or that it declares if it is the declaration being copied. */
function usedName(part: ts.Node, whole: ts.Node): ts.Node | undefined {
  if (part === whole && (ts.isInterfaceDeclaration(part) || ts.isTypeAliasDeclaration(part))) return part.name;
  if (ts.isComputedPropertyName(part)) return ts.isLiteralExpression(part.expression) ? undefined : part.expression;
  return referenceName(part);
}

function ownerOf(name: ts.Node): ts.Node | undefined {
  return ts.isQualifiedName(name) ? name.left : ts.isPropertyAccessExpression(name) ? name.expression : undefined;
}
