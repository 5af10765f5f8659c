// The tags and the prose that a plug-in sees on a declaration.

import { ts } from "../compiler/compiler.js";
import { placeAt } from "../compiler/types.js";
import type { Place } from "../model/diagnostic.js";
import { commentsOf } from "../read/tags/comments.js";
import { decoratorsOn } from "../read/tags/decorators.js";

/** A tag's text ends with its line, or before the next tag. */
const TAG_WITH_TEXT: RegExp = /(?<=^|[\s*/])@([\p{L}_$][\p{L}\p{N}_$.:-]*)((?:(?![ \t]@\p{L})[^\r\n])*)/gu;

export interface Annotation {
  readonly name: string;
  readonly text: string;
  readonly place: Place;
  readonly isDecorator: boolean;
}

export function annotationsOn(node: ts.Node): Annotation[] {
  const file: ts.SourceFile = node.getSourceFile();
  const inComments = rangesOf(node).flatMap((range): Annotation[] =>
    [...contentOfComment(file, range).matchAll(TAG_WITH_TEXT)].map(({ 1: name = "", 2: text = "", index }) => ({
      name: name.replace(/[.:-]+$/, ""),
      text: text.trim(),
      place: placeAt(file, range.pos + index),
      isDecorator: false,
    })),
  );
  const decorators = decoratorsOn(node).map(({ decorator, word, args }): Annotation => {
    const [only] = args;
    const text: string =
      args.length === 1 && only && ts.isStringLiteralLike(only)
        ? only.text
        : args.map((arg) => arg.getText()).join(", ");
    return { name: word, text, place: placeAt(file, decorator.getStart()), isDecorator: true };
  });
  return [...inComments, ...decorators];
}

export function proseOn(node: ts.Node): string {
  const texts: string[] = rangesOf(node).map((range) =>
    contentOfComment(node.getSourceFile(), range).replace(TAG_WITH_TEXT, ""),
  );
  return texts
    .flatMap((text) => text.split(/\r?\n/))
    .map((line) => line.replace(/^\s*(?:\/\*+|\/\/+|\*)?/, "").trim())
    .join("\n")
    .trim();
}

function contentOfComment({ text }: ts.SourceFile, { pos, end, kind }: ts.CommentRange): string {
  const whole: string = text.slice(pos, end);
  return kind === ts.SyntaxKind.MultiLineCommentTrivia ? whole.replace(/\*+\/$/, "") : whole;
}

function rangesOf(node: ts.Node): ts.CommentRange[] {
  const file: ts.SourceFile = node.getSourceFile();
  if (ts.isSourceFile(node)) return moduleComments(node);
  const statement: ts.Node = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  const all: ts.CommentRange[] = ts.isStatement(statement)
    ? statementComments(statement)
    : commentsOf(node as ts.Declaration);
  const start: number = moduleComments(file).at(-1)?.end ?? 0;
  return [...new Map(all.filter(({ pos }) => pos >= start).map((range) => [range.pos, range])).values()];
}

/** A comment can also stand between a decorator and its class, or before a statement on its line. */
function statementComments(node: ts.Node): ts.CommentRange[] {
  const { text } = node.getSourceFile();
  const parts: ts.Node[] = [node, ...(ts.canHaveModifiers(node) ? (node.modifiers ?? []) : [])];
  const isOnOneLine: boolean = !text.slice(node.pos, node.getStart()).includes("\n");
  const starts: number[] = [node.pos, ...parts.slice(1).map(({ end }) => end)];
  return [
    ...(isOnOneLine ? (ts.getTrailingCommentRanges(text, node.pos) ?? []) : []),
    ...starts.flatMap((start) => ts.getLeadingCommentRanges(text, start) ?? []),
  ];
}

/** The comments at the top of a file are the module's, up to the last one that a blank line sets off. */
function moduleComments({ text, statements }: ts.SourceFile): ts.CommentRange[] {
  const all: ts.CommentRange[] = ts.getLeadingCommentRanges(text, 0) ?? [];
  const isSetOff = ({ end }: ts.CommentRange): boolean =>
    statements.length === 0 || /^[ \t]*\r?\n[ \t]*\r?\n/.test(text.slice(end, end + 200));
  return all.slice(0, all.findLastIndex(isSetOff) + 1);
}
