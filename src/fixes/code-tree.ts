import { ts } from "../compiler/compiler.js";
import { withoutWrappers } from "../scan/constants.js";
import type { SourceText, Span } from "./source-text.js";
import type { Written, WrittenPart } from "./written.js";

const files: WeakMap<SourceText, ts.SourceFile> = new WeakMap();

export function syntaxOf(source: SourceText): ts.SourceFile {
  const file: ts.SourceFile =
    files.get(source) ?? ts.createSourceFile(source.file, source.text, ts.ScriptTarget.Latest, true);
  files.set(source, file);
  return file;
}

/** The nodes that hold the offset, the innermost first. */
export function nodesAround(source: SourceText, offset: number): ts.Node[] {
  const nodes: ts.Node[] = [];
  for (let node: ts.Node | undefined = syntaxOf(source); node !== undefined;) {
    nodes.unshift(node);
    node = node.forEachChild((child) => (child.pos <= offset && offset < child.end ? child : undefined));
  }
  return nodes;
}

export function spanOf(node: ts.Node): Span {
  return { start: node.getStart(), end: node.end };
}

export function writtenOf(expression: ts.Expression): Written {
  const node: ts.Expression = withoutWrappers(expression);
  const span: Span = spanOf(node);
  if (ts.isObjectLiteralExpression(node)) return { kind: "map", ...span, parts: node.properties.map(partOf) };
  if (ts.isArrayLiteralExpression(node))
    return { kind: "list", ...span, parts: node.elements.map((item) => ({ ...spanOf(item), value: writtenOf(item) })) };
  if (ts.isStringLiteralLike(node)) return { kind: "text", text: node.text, ...span, parts: [] };
  const isEmpty: boolean = ["true", "false", "null", "undefined"].includes(node.getText());
  return { kind: isEmpty ? "empty" : "reference", ...spanOf(expression), parts: [] };
}

/** The value of a shorthand or a method takes the whole range of its part. */
function partOf(property: ts.ObjectLiteralElementLike): WrittenPart {
  const { name } = property;
  const key: Written | undefined =
    name && "text" in name ? { kind: "text", text: name.text, ...spanOf(name), parts: [] } : undefined;
  const value: Written = ts.isPropertyAssignment(property)
    ? writtenOf(property.initializer)
    : { kind: "reference", ...spanOf(property), parts: [] };
  return { ...spanOf(property), key, value };
}

/** Spells a string in the quotes of the one that it replaces, or else in those of the file's first. */
export function spellString(source: SourceText, text: string, old?: Span): string {
  const firstIn = (node: ts.Node): Span | undefined =>
    ts.isStringLiteral(node) ? spanOf(node) : node.forEachChild(firstIn);
  const model: Span | undefined = old ?? firstIn(syntaxOf(source));
  const double: string = JSON.stringify(text);
  if (model === undefined || source.text[model.start] !== "'") return double;
  return `'${double.slice(1, -1).replace(/\\.|'/g, (found) => ({ '\\"': '"', "'": "\\'" })[found] ?? found)}'`;
}
