import { syntaxErrorsOf } from "../../compiler/internals.js";
import { capitalize, escapeControls, pascalCase } from "../../model/words.js";
import { ts } from "../../compiler/compiler.js";
import type { Meaning } from "../types/context.js";

/** A name that an expression starts a reference with, such as `Page` and `User` in `Page<User>`. */
export interface Root {
  readonly name: string;
  readonly meaning: Meaning | "namespace";
  readonly start: number;
  /** What follows a namespace's dot. */
  readonly member: string | undefined;
}

/** A model as the user names it. */
export interface ModelExpression {
  /** The expression without `*`, `| null` and comments. */
  readonly text: string;
  readonly nullable: boolean;
  readonly undefinable: boolean;
  readonly roots: readonly Root[];
  /** It is one name and nothing else. */
  readonly isName: boolean;
  readonly compound: boolean;
  /** One identifier, for the names of converters. */
  readonly name: string;
}

const LITERAL_OR_BREAK: RegExp = /(["'`])(?:(?!\1)[^\\]|\\[^])*\1|\r?\n\s*/g;
const PREFIX: string = "type Model = ";

/** Returns undefined if the text is no type. */
export function parseExpression(written: string): ModelExpression | undefined {
  const starred: boolean = written.trimStart().startsWith("*");
  const body: string = written.trim().replace(/^\*\s*/, "");
  // No keyword starts with a capital, so the common case needs no parser.
  if (/^[A-Z]\w*$/.test(body)) {
    const roots: Root[] = [{ name: body, meaning: "type", start: 0, member: undefined }];
    return { text: body, nullable: starred, undefinable: false, roots, isName: true, compound: false, name: body };
  }
  const whole: ts.TypeNode | undefined = parseType(body);
  if (whole === undefined) return undefined;
  const parts: readonly ts.TypeNode[] = ts.isUnionTypeNode(whole) ? whole.types : [whole];
  const has = (word: string): boolean => parts.some((part) => part.getText() === word);
  const kept: ts.TypeNode[] = parts.filter((part) => !["null", "undefined"].includes(part.getText()));
  const text: string = kept.map(print).join(" | ");
  const node: ts.TypeNode | undefined = text === body ? whole : parseType(text);
  if (node === undefined) return undefined;
  const isName: boolean =
    ts.isTypeReferenceNode(node) && ts.isIdentifier(node.typeName) && node.typeArguments === undefined;
  return {
    text,
    nullable: starred || has("null"),
    undefinable: has("undefined"),
    roots: rootsIn(node),
    isName,
    compound:
      !ts.isTypeReferenceNode(node) &&
      !ts.isIndexedAccessTypeNode(node) &&
      !ts.isArrayTypeNode(node) &&
      !ts.isToken(node),
    name: isName
      ? capitalize(text)
      : pascalCase(
          text
            .replace(/\btypeof\b/g, "")
            .replaceAll("[]", " Array ")
            .replaceAll("|", " Or "),
        ) || "Model",
  };
}

function parseType(text: string): ts.TypeNode | undefined {
  const file: ts.SourceFile = ts.createSourceFile("model.ts", PREFIX + text, ts.ScriptTarget.Latest, true);
  const [statement, ...more] = file.statements;
  const isType: boolean = syntaxErrorsOf(file).length === 0 && more.length === 0 && !/\bimport\s*\(/.test(text);
  return isType && statement !== undefined && ts.isTypeAliasDeclaration(statement) ? statement.type : undefined;
}

function print(node: ts.TypeNode): string {
  if (/^[\w$]+$/.test(node.getText())) return node.getText();
  const printed: string = ts
    .createPrinter({ removeComments: true })
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  // A line break inside a template literal is part of the type.
  return escapeControls(
    printed.replace(LITERAL_OR_BREAK, (found: string): string => (/^\s/.test(found) ? " " : found)),
  );
}

function rootsIn(node: ts.Node): Root[] {
  const roots: Root[] = [];
  const name: ts.EntityName | undefined = ts.isTypeReferenceNode(node)
    ? node.typeName
    : ts.isTypeQueryNode(node)
      ? node.exprName
      : undefined;
  if (name !== undefined) {
    let first: ts.EntityName = name;
    while (ts.isQualifiedName(first)) first = first.left;
    const meaning: Root["meaning"] = ts.isTypeQueryNode(node) ? "value" : first === name ? "type" : "namespace";
    const member: string | undefined = ts.isQualifiedName(first.parent) ? first.parent.right.text : undefined;
    roots.push({ name: first.text, meaning, member, start: first.getStart() - PREFIX.length });
  }
  node.forEachChild((child: ts.Node): void => void roots.push(...rootsIn(child)));
  return roots;
}
