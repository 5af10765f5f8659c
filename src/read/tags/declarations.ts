import { placeAt } from "../../compiler/types.js";
import type { Place } from "../../model/diagnostic.js";
import { ts } from "../../compiler/compiler.js";

/** A `@datamapper` tag in a comment. */
export interface Declaration {
  /** What follows the tag's name. */
  readonly text: string;
  /** The model that the comment is on, if it is on one. */
  readonly model: string | undefined;
  readonly place: Place;
}

/** First on its line of a comment, or followed by a flag; anything else is prose. */
const TAG: RegExp = /@datamapper(?:(?<=(?:^|\/[/*])[ \t*/]*@datamapper)(?=\s|\*\/|$)|(?<=\s@datamapper)(?=[ \t]+-))/gm;
const LINE_BREAK: RegExp = /(?:\r\n?|\n)[ \t*/]*/;
const STARTS_WITH_FLAG: RegExp = /^--?[a-z]/i;

export function declarationsIn(path: string, text: string): Declaration[] {
  const file: ts.SourceFile = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const starts: number[] = [...text.matchAll(TAG)].map(({ index }: RegExpExecArray): number => index);
  return starts.flatMap((start: number, index: number): Declaration | [] => {
    const token: ts.Node = tokenAt(file, start);
    const comments: ts.CommentRange[] = [
      ...(ts.getTrailingCommentRanges(text, token.pos) ?? []),
      ...(ts.getLeadingCommentRanges(text, token.pos) ?? []),
    ];
    const comment: ts.CommentRange | undefined = comments.find(
      ({ pos, end }: ts.CommentRange): boolean => pos <= start && start < end,
    );
    if (comment === undefined || ts.isJsxText(token)) return [];
    const isBlock: boolean = comment.kind === ts.SyntaxKind.MultiLineCommentTrivia;
    const end: number = Math.min(isBlock ? comment.end - "*/".length : token.getStart(), starts[index + 1] ?? Infinity);
    const isTrailing: boolean =
      token.pos > 0 &&
      text[token.pos - 1] !== "{" &&
      !text.slice(token.pos, comment.pos).includes("\n") &&
      (token.kind === ts.SyntaxKind.EndOfFileToken || text.slice(comment.end, token.getStart()).includes("\n"));
    return {
      text: flagsIn(text.slice(start + "@datamapper".length, end)),
      model: isTrailing ? modelOf(tokenAt(file, token.pos - 1), true) : modelOf(token, false),
      place: placeAt(file, start),
    };
  });
}

/** The tag's line, and the lines after it that start with a flag. */
function flagsIn(text: string): string {
  const lines: string[] = text.split(LINE_BREAK);
  const end: number = lines.findIndex(
    (line: string, index: number): boolean => index > 0 && !STARTS_WITH_FLAG.test(line),
  );
  return lines.slice(0, end < 0 ? undefined : end).join(" ");
}

/** The token that holds the position, or whose comments do. */
function tokenAt(node: ts.Node, position: number): ts.Node {
  const child: ts.Node | undefined = node
    .getChildren()
    .find((inner: ts.Node): boolean => !ts.isJSDoc(inner) && inner.pos <= position && position < inner.end);
  return child === undefined ? node : tokenAt(child, position);
}

/** The model whose head the token is in, or, for a comment that trails it, whose last token it is. */
function modelOf(token: ts.Node, isTrailing: boolean): string | undefined {
  const statement: ts.Node | undefined = ts.findAncestor(
    token,
    ({ parent }: ts.Node): boolean => parent !== undefined && (ts.isSourceFile(parent) || ts.isModuleBlock(parent)),
  );
  const name: ts.Node | undefined = statement && nameOf(statement);
  if (statement === undefined || name === undefined) return undefined;
  if (token.pos > name.pos && !(isTrailing && token.end === statement.end)) return undefined;
  const names: string[] = [name.getText()];
  for (let outer: ts.Node = statement.parent; !ts.isSourceFile(outer); outer = outer.parent) {
    if (ts.isModuleDeclaration(outer) && ts.isIdentifier(outer.name)) names.unshift(outer.name.text);
  }
  return names.join(".");
}

function nameOf(statement: ts.Node): ts.Node | undefined {
  // A schema is often a constant and a type of one name.
  if (ts.isVariableStatement(statement)) return statement.declarationList.declarations[0]?.name;
  const isType: boolean =
    ts.isInterfaceDeclaration(statement) ||
    ts.isTypeAliasDeclaration(statement) ||
    ts.isClassDeclaration(statement) ||
    ts.isEnumDeclaration(statement);
  return isType ? (statement as ts.DeclarationStatement).name : undefined;
}
