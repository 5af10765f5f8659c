import { basename } from "node:path";

import { ts } from "../compiler/compiler.js";
import type { Checker } from "../compiler/internals.js";
import { declaredName, placeOfNode } from "../compiler/types.js";
import type { PluginDeclaration } from "../model/plugin-api.js";
import { isPublic } from "../read/functions/methods.js";
import type { ProgramAccess } from "../read/read.js";
import { isMethodSymbol, membersOfType } from "../read/types/members.js";
import { cached, compareText } from "../support/collections.js";
import { annotationsOn } from "./comments.js";
import { readOnly, type Views } from "./views.js";

/** A declaration with the symbol behind its view. A file that is no module has none. */
export interface Annotated {
  readonly view: PluginDeclaration;
  readonly symbol: ts.Symbol | undefined;
  readonly nodes: readonly ts.Node[];
}

/** Finds the declarations of the scanned files that carry the tag. A decorator's name may differ from it in case. */
export function declarationsWith(tag: string, access: ProgramAccess, views: Views): Annotated[] {
  const { checker } = access.context;
  const carries = (node: ts.Node): boolean =>
    annotationsOn(node).some(
      ({ name, isDecorator }) => name === tag || (isDecorator && name.toLowerCase() === tag.toLowerCase()),
    );
  const tagged: ts.Node[] = access.annotated
    .toSorted(compareText)
    .flatMap((path) => access.program.getSourceFile(path) ?? [])
    .flatMap(declarationsBelow)
    .filter(carries);
  const found: Map<unknown, Annotated> = new Map();
  for (const node of tagged) {
    const kind: PluginDeclaration["kind"] | undefined = declarationKind(checker, node);
    const named: ts.Symbol | undefined = checker.getSymbolAtLocation((node as ts.NamedDeclaration).name ?? node);
    const symbol: ts.Symbol | undefined =
      named ?? (ts.isSourceFile(node) ? undefined : checker.getTypeAtLocation(node).getSymbol());
    // The overloads of a function, and the parts of a merged interface, are one declaration.
    const nodes: ts.Node[] = symbol?.declarations?.filter((other) => other.kind === node.kind) ?? [node];
    if (kind !== undefined)
      cached(found, nodes[0] ?? node, () => ({
        symbol,
        nodes,
        view: viewOf(access, views, kind, symbol, node, nodes),
      }));
  }
  return [...found.values()];
}

function declarationsBelow(node: ts.Node): ts.Node[] {
  if (ts.isVariableStatement(node)) return [...node.declarationList.declarations];
  const body: ts.Node | undefined = ts.isModuleDeclaration(node) ? node.body : node;
  return [
    node,
    ...(body && (ts.isSourceFile(body) || ts.isModuleBlock(body)) ? body.statements.flatMap(declarationsBelow) : []),
  ];
}

function declarationKind(checker: Checker, node: ts.Node): PluginDeclaration["kind"] | undefined {
  if (ts.isInterfaceDeclaration(node)) return "interface";
  if (ts.isClassDeclaration(node)) return "class";
  if (ts.isTypeAliasDeclaration(node)) return "type";
  if (ts.isEnumDeclaration(node)) return "enum";
  if (ts.isSourceFile(node) || ts.isModuleDeclaration(node)) return "module";
  const holdsFunction: boolean =
    ts.isVariableDeclaration(node) && checker.getTypeAtLocation(node).getCallSignatures().length > 0;
  return ts.isFunctionDeclaration(node) || holdsFunction ? "function" : undefined;
}

function viewOf(
  { context }: ProgramAccess,
  views: Views,
  kind: PluginDeclaration["kind"],
  symbol: ts.Symbol | undefined,
  node: ts.Node,
  nodes: readonly ts.Node[],
): PluginDeclaration {
  const { checker } = context;
  const name: string = ts.isSourceFile(node)
    ? basename(node.fileName).replace(/(?:\.d)?\.[cm]?tsx?$/, "")
    : symbol
      ? declaredName(symbol)
      : "default";
  const valueType: ts.Type = symbol ? checker.getTypeOfSymbol(symbol) : checker.getUnknownType();
  const type: ts.Type =
    symbol && kind !== "function" && kind !== "module" ? checker.getDeclaredTypeOfSymbol(symbol) : valueType;
  const holder: ts.Type = kind === "enum" ? valueType : type;
  const hasMembers: boolean = kind === "enum" || kind === "module" || context.slotOf(type).shape.kind === "object";
  const properties: ts.Symbol[] = hasMembers
    ? checker.getPropertiesOfType(holder).filter((one) => isPublic(one) && !String(one.escapedName).startsWith("__@"))
    : [];
  const signaturesOf = (property: ts.Symbol): readonly ts.Signature[] =>
    kind === "module" || isMethodSymbol(property)
      ? checker.getTypeOfSymbol(property).getNonNullableType().getCallSignatures()
      : [];
  const written = (): readonly ts.TypeParameterDeclaration[] => (node as ts.InterfaceDeclaration).typeParameters ?? [];
  return readOnly<PluginDeclaration>({
    kind: () => kind,
    name: () => name,
    doc: () => views.doc(nodes),
    tags: () => views.tags(nodes),
    location: () => views.location(ts.isSourceFile(node) ? { file: node.fileName } : placeOfNode(node)),
    type: () => views.ofType(type),
    typeParameters: () => views.typeParameters(written().map((parameter) => checker.getTypeAtLocation(parameter))),
    fields: () =>
      (hasMembers ? membersOfType(context, holder).fields : [])
        .filter((field) => properties.some((one) => one.name === field.name && signaturesOf(one).length === 0))
        .map((field) => views.field(field)),
    methods: () => [
      ...(kind === "function" || kind === "type"
        ? type.getCallSignatures().map((signature) => views.signature(name, signature))
        : []),
      ...properties.flatMap((property) =>
        signaturesOf(property).map((signature) => views.signature(property.name, signature)),
      ),
    ],
  });
}
