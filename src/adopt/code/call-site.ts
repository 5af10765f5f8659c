// Puts the call of a converter where a function built its result.
import { ts } from "../../compiler/compiler.js";
import { type Edit, extentOf, marginOf, replacing } from "../text/edits.js";
import type { CodeStyle } from "../text/style.js";
import type { Building } from "./builds.js";
import type { Locals } from "./locals.js";
import { bare } from "./syntax.js";

/** `const user = ...; return user;` becomes one statement once nothing else stands between the two. */
export function returnEdits(
  locals: Locals,
  node: ts.Node,
  moved: readonly ts.Node[],
  call: string,
): Edit[] | undefined {
  const { parent: variable } = node;
  if (
    !ts.isVariableDeclaration(variable) ||
    !ts.isVariableDeclarationList(variable.parent) ||
    variable.parent.declarations.length > 1
  )
    return undefined;
  const statement: ts.Node = variable.parent.parent;
  const siblings: readonly ts.Statement[] = ts.isBlock(statement.parent) ? statement.parent.statements : [];
  const next: ts.Statement | undefined = siblings.find((one) => one.pos > statement.pos && !moved.includes(one));
  const isReturned: boolean =
    next !== undefined &&
    ts.isReturnStatement(next) &&
    !!next.expression &&
    locals.localAt(next.expression) === variable;
  if (next === undefined || !isReturned || [statement, next].some((one) => extentOf(one).comments.length > 0))
    return undefined;
  return [
    { start: statement.getStart(), end: next.end, text: `return ${call}${next.getText().endsWith(";") ? ";" : ""}` },
  ];
}

/** The call goes on a line of its own where it is an arrow's whole body and would not fit. */
function inPlaceOf(node: ts.Node, call: string, { width, indent }: CodeStyle): Edit {
  const { parent } = node;
  const { character } = node.getSourceFile().getLineAndCharacterOfPosition(node.getStart());
  if (!ts.isArrowFunction(parent) || character + call.length < width) return replacing(node, call);
  return { start: parent.equalsGreaterThanToken.end, end: node.end, text: `\n${marginOf(parent)}${indent}${call}` };
}

/** `moved` are the properties and statements that the converter takes over. With a rest, its result is spread. */
export function callEdits(
  node: Building["node"],
  moved: readonly ts.Node[],
  hasRest: boolean,
  call: string,
  style: CodeStyle,
): Edit[] {
  const removal = (one: ts.Node): Edit => ({ ...extentOf(one), text: "" });
  const statements: Edit[] = moved.filter(ts.isStatement).map(removal);
  if (!hasRest || !ts.isObjectLiteralExpression(node)) {
    const isEnclosed: boolean = ts.isParenthesizedExpression(node.parent) && bare(node.parent) === node;
    return [inPlaceOf(isEnclosed ? node.parent : node, call, style), ...statements];
  }
  const [first, ...others] = node.properties.filter((one) => moved.includes(one));
  if (first === undefined)
    return [{ start: node.getStart() + 1, end: node.getStart() + 1, text: ` ...${call},` }, ...statements];
  const { start, end } = extentOf(first);
  const space: string = /^\s*/.exec(node.getSourceFile().text.slice(start))?.[0] ?? " ";
  return [{ start, end, text: `${space}...${call},` }, ...others.map(removal), ...statements];
}
