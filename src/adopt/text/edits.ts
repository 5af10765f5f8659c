import { ts } from "../../compiler/compiler.js";

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface ImportNeed {
  /** The name of the export, `default` or `*`. */
  readonly exported: string;
  readonly local: string;
  readonly specifier: string;
  readonly isType: boolean;
}

/** A property or a statement with its comma, its comments and the space before it. */
export interface Extent {
  readonly start: number;
  readonly end: number;
  readonly comments: readonly string[];
}

export function replacing(node: ts.Node, text: string): Edit {
  return { start: node.getStart(), end: node.end, text };
}

export function inserting(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

/** An edit that lies inside another is dropped with the text that it was for. `offset` is where the text starts. */
export function applyEdits(text: string, edits: readonly Edit[], offset: number = 0): string {
  const isInsertion = ({ start, end }: Edit): number => Number(start === end);
  let [result, at] = ["", offset];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || isInsertion(b) - isInsertion(a) || b.end - a.end)) {
    if (edit.start < at) continue;
    result += text.slice(at - offset, edit.start - offset) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at - offset);
}

/** Returns the node's text after the edits, with its later lines as if it stood at the left margin. */
export function editedText(node: ts.Node, edits: readonly Edit[] = []): string {
  const text: string = applyEdits(node.getText(), edits, node.getStart()).replaceAll("\r\n", "\n");
  return hasMultilineText(node) ? text : text.replaceAll(`\n${marginOf(node)}`, "\n");
}

/** Whether the node holds a template whose line breaks and indentation are data. */
export function hasMultilineText(node: ts.Node): boolean {
  return ts.isTemplateLiteralToken(node) ? node.getText().includes("\n") : node.forEachChild(hasMultilineText) === true;
}

export function marginOf(node: ts.Node): string {
  const { text } = node.getSourceFile();
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", node.getStart()) + 1, node.getStart()))?.[0] ?? "";
}

export function extentOf(node: ts.Node): Extent {
  const { text } = node.getSourceFile();
  const start: number = ts.getTrailingCommentRanges(text, node.pos)?.at(-1)?.end ?? node.pos;
  const afterComma: number = node.end + (/^\s*,/.exec(text.slice(node.end, node.end + 80))?.[0].length ?? 0);
  const trailing: ts.CommentRange[] = ts.getTrailingCommentRanges(text, afterComma) ?? [];
  const comments: ts.CommentRange[] = [...(ts.getLeadingCommentRanges(text, start) ?? []), ...trailing];
  return {
    start,
    end: trailing.at(-1)?.end ?? afterComma,
    comments: comments.map(({ pos, end }) => text.slice(pos, end).replace(/\r?\n\s*/g, "\n ")),
  };
}

/** Removes statements and their lines, but not the comments around them. */
export function removing(statements: readonly ts.Node[]): Edit[] {
  const spaceBefore = (node: ts.Node): string => node.getSourceFile().text.slice(node.pos, node.getStart());
  const follows = (next: ts.Node, node: ts.Node): boolean => next.pos === node.end && spaceBefore(next).trim() === "";
  const lastFrom = (node: ts.Node): ts.Node => {
    const next: ts.Node | undefined = statements.find((other) => follows(other, node));
    return next === undefined ? node : lastFrom(next);
  };
  const firsts: ts.Node[] = statements.filter((node) => !statements.some((other) => follows(node, other)));
  return firsts.map((first): Edit => {
    const [{ text }, { end }] = [first.getSourceFile(), lastFrom(first)];
    const opens: boolean = first.pos === 0 || text[first.pos - 1] === "{" || spaceBefore(first).trim() !== "";
    const after: number = /^\s*/.exec(text.slice(end))?.[0].length ?? 0;
    // What follows takes their place, so that a block does not start with an empty line.
    return opens ? { start: first.getStart(), end: end + after, text: "" } : { start: first.pos, end, text: "" };
  });
}
