import { ts } from "../../compiler/compiler.js";
import { resolveAlias } from "../../compiler/types.js";
import { type Edit, inserting } from "../text/edits.js";

export type FunctionNode = ts.FunctionDeclaration | ts.MethodDeclaration | ts.ArrowFunction | ts.FunctionExpression;

export function isFunctionValue(node: ts.Node | undefined): node is ts.ArrowFunction | ts.FunctionExpression {
  return node !== undefined && (ts.isArrowFunction(node) || ts.isFunctionExpression(node));
}

/** The expression without parentheses and without what only the compiler sees. */
export function bare(node: ts.Expression): ts.Expression {
  return isWrapper(node) ? bare(node.expression) : node;
}

export function isWrapper(
  node: ts.Node,
): node is ts.ParenthesizedExpression | ts.AssertionExpression | ts.SatisfiesExpression | ts.NonNullExpression {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  );
}

export function holds(outer: ts.Node, inner: ts.Node): boolean {
  return outer.getSourceFile() === inner.getSourceFile() && outer.pos <= inner.pos && inner.end <= outer.end;
}

/** The expressions that the function returns. */
export function resultsOf({ body }: FunctionNode): ts.Expression[] {
  if (body === undefined || !ts.isBlock(body)) return body ? [body] : [];
  const results: ts.Expression[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isReturnStatement(node) && node.expression) results.push(node.expression);
    else if (!ts.isFunctionLike(node)) node.forEachChild(visit);
  };
  visit(body);
  return results;
}

export function keyName(name: ts.PropertyName | ts.Expression | undefined): string | undefined {
  return name && (ts.isIdentifier(name) || ts.isStringLiteralLike(name) || ts.isNumericLiteral(name))
    ? name.text
    : undefined;
}

/** Splits `owner.key` and `owner["key"]`. */
export function accessOf(node: ts.Node): { readonly owner: ts.Expression; readonly key: string } | undefined {
  if (ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.name))
    return { owner: node.expression, key: node.name.text };
  const isLiteral: boolean = ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression);
  return isLiteral && ts.isElementAccessExpression(node)
    ? { owner: node.expression, key: keyName(node.argumentExpression) ?? "" }
    : undefined;
}

export function isUndefinedValue(node: ts.Expression): boolean {
  const inner: ts.Expression = bare(node);
  return ts.isVoidExpression(inner) || (ts.isIdentifier(inner) && inner.text === "undefined");
}

/** Returns the declaration that a name stands for, through any import. */
export function declarationAt(checker: ts.TypeChecker, node: ts.Node): ts.Declaration | undefined {
  const { parent } = node;
  const symbol: ts.Symbol | undefined =
    ts.isShorthandPropertyAssignment(parent) && parent.name === node
      ? checker.getShorthandAssignmentValueSymbol(parent)
      : checker.getSymbolAtLocation(node);
  const own: ts.Symbol | undefined = symbol && resolveAlias(checker, symbol);
  return own?.valueDeclaration ?? own?.declarations?.[0];
}

/** Tells a declaration from all others, across programs. */
export function declarationId(node: ts.Node): string {
  return `${node.getSourceFile().fileName}:${node.getStart()}`;
}

/** Puts the text in parentheses unless the expression binds as tightly as a call. */
export function asOperand(node: ts.Expression, text: string): string {
  return ts.isLeftHandSideExpression(node) && !ts.isObjectLiteralExpression(node) ? text : `(${text})`;
}

/** Returns the constant as JSON text, if it is one that a tag can hold. */
export function jsonOf(given: ts.Expression): string | undefined {
  const node: ts.Expression = bare(given);
  if (ts.isStringLiteralLike(node)) return JSON.stringify(node.text);
  if (ts.isArrayLiteralExpression(node)) return node.elements.length === 0 ? "[]" : undefined;
  if (ts.isObjectLiteralExpression(node)) return node.properties.length === 0 ? "{}" : undefined;
  return /^(?:null|true|false|0|-?[1-9]\d{0,14}|-?\d\.\d*[1-9])$/.test(node.getText()) ? node.getText() : undefined;
}

/** Returns the edits that give a function this return type. `annotation` starts with its colon. */
export function returning(fn: FunctionNode, annotation: string): Edit[] {
  const close: ts.Node | undefined = fn.getChildren().find(({ kind }) => kind === ts.SyntaxKind.CloseParenToken);
  if (close !== undefined) return [{ start: close.end, end: fn.type?.end ?? close.end, text: annotation }];
  return [inserting(fn.parameters[0]?.getStart() ?? 0, "("), inserting(fn.parameters.end, `)${annotation}`)];
}
