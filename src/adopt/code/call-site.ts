// Puts the call of a converter where a function built its result.
import { ts } from "../../compiler/compiler.js";
import { type Edit, extentOf, inserting, marginOf, replacing } from "../text/edits.js";
import type { CodeStyle } from "../text/style.js";
import type { Locals } from "./locals.js";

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

/** Returns the node with the parentheses around it, and with an assertion that the converter's type makes needless. */
export function withNeedlessWrappers(node: ts.Node, result: string): ts.Node {
  const { parent } = node;
  const isAsserted: boolean =
    (ts.isAssertionExpression(parent) || ts.isSatisfiesExpression(parent)) &&
    [result, "const"].includes(parent.type.getText());
  return isAsserted || ts.isParenthesizedExpression(parent) ? withNeedlessWrappers(parent, result) : node;
}

/** `moved` are the properties and statements that the converter takes over. */
export function callEdits(node: ts.Node, moved: readonly ts.Node[], call: string, style: CodeStyle): Edit[] {
  return [inPlaceOf(node, call, style), ...moved.filter(ts.isStatement).map(removal)];
}

/** Spreads the converter's result into a literal that keeps some of its properties. */
export function spreadEdits(node: ts.ObjectLiteralExpression, moved: readonly ts.Node[], call: string): Edit[] {
  const { text } = node.getSourceFile();
  const statements: Edit[] = moved.filter(ts.isStatement).map(removal);
  const [first, ...others] = node.properties.filter((one) => moved.includes(one));
  if (first === undefined) return [inserting(node.getStart() + 1, ` ...${call},`), ...statements];
  // A literal that had no comma at its end gets none.
  const last: ts.Node | undefined = node.properties.hasTrailingComma
    ? undefined
    : node.properties.findLast((one) => !others.includes(one));
  const comma: Edit[] =
    last && last !== first && text[last.end] === "," ? [{ start: last.end, end: last.end + 1, text: "" }] : [];
  const { start, end } = extentOf(first);
  const space: string = /^\s*/.exec(text.slice(start))?.[0] ?? " ";
  return [
    { start, end, text: `${space}...${call}${last === first ? "" : ","}` },
    ...comma,
    ...others.map(removal),
    ...statements,
  ];
}

function removal(node: ts.Node): Edit {
  return { ...extentOf(node), text: "" };
}
