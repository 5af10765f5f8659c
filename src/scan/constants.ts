// Works out the value of a mapper from its source text. Nothing is run.
import { ts } from "../compiler/compiler.js";
import type { Checker } from "../compiler/internals.js";
import { placeAt, placeOfNode, resolveAlias } from "../compiler/types.js";
import type { Place } from "../model/diagnostic.js";
import { isDefined } from "../support/collections.js";

/** A value that is known from the source alone. Of a function, only its being one is known. */
export type Known = { readonly place: Place } & (
  | { readonly kind: "text"; readonly text: string; readonly isString: boolean }
  | { readonly kind: "list"; readonly items: readonly Known[] }
  | { readonly kind: "map"; readonly pairs: ReadonlyMap<string, KnownPair> }
  | { readonly kind: "null" | "undefined" | "function" | "unreadable" }
);

export interface KnownPair {
  readonly value: Known;
  /** Where the key is written. */
  readonly place: Place;
  /** The expression of the spread that brings the pair into its object. */
  readonly spread?: string;
}

/** Constants may refer to each other in a circle. */
const MAX_DEPTH: number = 32;

export function knownValue(checker: Checker, written: ts.Expression, depth: number = 0): Known {
  const node: ts.Expression = withoutWrappers(written);
  const place: Place = placeAt(node.getSourceFile(), node.getStart());
  const inner = (part: ts.Expression): Known => knownValue(checker, part, depth + 1);
  const text = (value: string, isString: boolean): Known => ({ kind: "text", text: value, isString, place });

  if (depth > MAX_DEPTH) return { kind: "unreadable", place };
  if (ts.isStringLiteralLike(node) || ts.isNumericLiteral(node)) return text(node.text, !ts.isNumericLiteral(node));
  if (node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword)
    return text(node.getText(), false);
  if (node.kind === ts.SyntaxKind.NullKeyword) return { kind: "null", place };
  if (ts.isIdentifier(node) && node.text === "undefined") return { kind: "undefined", place };
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return { kind: "function", place };
  if (ts.isObjectLiteralExpression(node)) return knownObject(node, place, inner);
  if (ts.isArrayLiteralExpression(node)) {
    const itemsOf = (item: ts.Expression): readonly Known[] => {
      const value: Known = inner(ts.isSpreadElement(item) ? item.expression : item);
      return !ts.isSpreadElement(item)
        ? [value]
        : value.kind === "list"
          ? value.items
          : [{ kind: "unreadable", place }];
    };
    return { kind: "list", items: node.elements.flatMap(itemsOf), place };
  }
  if (ts.isTemplateExpression(node)) {
    const spans = node.templateSpans.map(({ expression, literal }) => ({
      value: inner(expression),
      after: literal.text,
    }));
    const texts = spans.map(({ value, after }) => (value.kind === "text" ? value.text + after : undefined));
    if (texts.every(isDefined)) return text(node.head.text + texts.join(""), true);
  }
  return referencedValue(checker, node, place, inner) ?? opaqueValue(checker, node, place);
}

/** Returns the expression inside any parentheses, `as`, `satisfies` and `!`. */
export function withoutWrappers(node: ts.Expression): ts.Expression {
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node);
  return isWrapper ? withoutWrappers(node.expression) : node;
}

function knownObject(node: ts.ObjectLiteralExpression, place: Place, inner: (part: ts.Expression) => Known): Known {
  const pairs: Map<string, KnownPair> = new Map();
  for (const property of node.properties) {
    const at: Place = placeOfNode(property);
    if (ts.isSpreadAssignment(property)) {
      const spread: Known = inner(property.expression);
      if (spread.kind !== "map") return { kind: "unreadable", place: spread.kind === "unreadable" ? spread.place : at };
      for (const [key, pair] of spread.pairs) pairs.set(key, { ...pair, spread: property.expression.getText() });
      continue;
    }
    const { name } = property;
    const computed: Known | undefined = ts.isComputedPropertyName(name) ? inner(name.expression) : undefined;
    const key: string | undefined = computed?.kind === "text" ? computed.text : "text" in name ? name.text : undefined;
    if (key === undefined) return { kind: "unreadable", place: at };
    const value: Known = ts.isPropertyAssignment(property)
      ? inner(property.initializer)
      : ts.isShorthandPropertyAssignment(property)
        ? inner(property.name)
        : { kind: ts.isMethodDeclaration(property) ? "function" : "unreadable", place: at };
    pairs.set(key, { value, place: at });
  }
  return { kind: "map", pairs, place };
}

/** Follows a name to the constant or the enum member that it stands for. */
function referencedValue(
  checker: Checker,
  node: ts.Expression,
  place: Place,
  inner: (part: ts.Expression) => Known,
): Known | undefined {
  if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return undefined;
  const symbol: ts.Symbol | undefined = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
  const declaration: ts.Declaration | undefined = symbol && resolveAlias(checker, symbol).valueDeclaration;
  let found: Known | undefined;
  if (declaration !== undefined && ts.isEnumMember(declaration)) {
    const value: string | number | undefined = checker.getConstantValue(declaration);
    found =
      value === undefined
        ? undefined
        : { kind: "text", text: String(value), isString: typeof value === "string", place };
  } else if (declaration !== undefined && ts.isVariableDeclaration(declaration)) {
    const isConstant: boolean = (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
    found = isConstant ? declaration.initializer && inner(declaration.initializer) : undefined;
  } else if (ts.isPropertyAccessExpression(node)) {
    const owner: Known = inner(node.expression);
    found = owner.kind === "map" ? owner.pairs.get(node.name.text)?.value : undefined;
  }
  return found?.kind === "unreadable" ? undefined : found && { ...found, place };
}

/** Any expression that gives a function will do, since generated code calls it through the constant. */
function opaqueValue(checker: Checker, node: ts.Expression, place: Place): Known {
  return { kind: checker.getTypeAtLocation(node).getCallSignatures().length > 0 ? "function" : "unreadable", place };
}
