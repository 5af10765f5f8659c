import { ts } from "../../compiler/compiler.js";
import { cached } from "../../support/collections.js";

/** What follows a tag's name on its line. */
export interface TagLine {
  readonly text: string;
  readonly position: number;
}

const patterns: Map<string, RegExp> = new Map();

/** The uses of a tag in the comments that belong to a declaration. */
export function tagLinesOn(node: ts.Declaration, name: string): TagLine[] {
  const { text } = node.getSourceFile();
  const pattern: RegExp = cached(patterns, name, () => patternFor(name));
  const ranges = new Map(commentsOf(node).map((range) => [range.pos, range]));
  return [...ranges.values()].flatMap(({ pos, end, kind }): TagLine[] => {
    const body: string = text.slice(pos, end);
    const content: string = kind === ts.SyntaxKind.MultiLineCommentTrivia ? body.replace(/\*\*?\/$/, "") : body;
    const lines: TagLine[] = [];
    for (let match = pattern.exec(content); match !== null; match = pattern.exec(content))
      lines.push({ text: withoutCall(match[1] ?? ""), position: pos + match.index });
    return lines;
  });
}

function patternFor(name: string): RegExp {
  const escaped: string = name.replace(/[^\w]/g, "\\$&");
  return new RegExp(
    String.raw`(?<=^|[\s*/])@${escaped}(?=$|[\s,(]|:[ \t]*["']?[-\u2010-\u2015\u2212]+["']?(?:$|[\s,]))(.*)`,
    "gm",
  );
}

/** People write `@map("key")` in comments too. */
function withoutCall(text: string): string {
  return text.replace(/^\(\s*(?:("[^"]*"|'[^']*'|[^\s()]+)\s*)?\)/, "$1").trim();
}

/** Returns the comments that belong to a field, a parameter or a member of an enum. */
export function commentsOf(node: ts.Declaration): ts.CommentRange[] {
  const file: ts.SourceFile = node.getSourceFile();
  const lineOf = (position: number): number => file.getLineAndCharacterOfPosition(position).line;
  const onLine = (position: number): ts.CommentRange[] => ts.getTrailingCommentRanges(file.text, position) ?? [];
  const below = (position: number): ts.CommentRange[] => ts.getLeadingCommentRanges(file.text, position) ?? [];
  const siblings: readonly ts.Node[] = siblingsOf(node);
  const index: number = indexIn(siblings, node);
  const next: ts.Node | undefined = siblings[index + 1];

  const startsOnThatLine: boolean = lineOf(node.pos) === lineOf(node.getStart());
  const opensBody: boolean = index <= 0 && !isFieldType(node.parent);
  const found: ts.CommentRange[] = [...(startsOnThatLine || opensBody ? onLine(node.pos) : []), ...below(node.pos)];

  node.forEachChild((child: ts.Node): void => {
    if (child.pos > node.pos) found.push(...onLine(child.pos), ...below(child.pos));
    if (child.end < node.end && !ts.isBlock(child)) found.push(...onLine(child.end));
    const first: ts.Node | undefined = ts.isTypeLiteralNode(child) ? child.members[0] : undefined;
    if (first !== undefined && lineOf(first.pos) < lineOf(first.getStart())) found.push(...onLine(first.pos));
  });

  const beforeComma: ts.CommentRange[] = onLine(node.end);
  const comma: string | undefined = /^[ \t]*,/.exec(
    file.text.slice(beforeComma.at(-1)?.end ?? node.end, next?.pos ?? node.parent.end),
  )?.[0];
  const isLastOnLine: boolean = next === undefined || lineOf(next.getStart()) > lineOf(node.end);
  if (isLastOnLine || comma !== undefined) found.push(...beforeComma);
  if (isLastOnLine && comma !== undefined) found.push(...onLine((beforeComma.at(-1)?.end ?? node.end) + comma.length));
  return found;
}

/** Whether the node is a field's inline type. A comment after its `{` belongs to that field, not to the first member. */
function isFieldType(node: ts.Node): boolean {
  return ts.isTypeLiteralNode(node) && (ts.isPropertySignature(node.parent) || ts.isPropertyDeclaration(node.parent));
}

function siblingsOf(node: ts.Node): readonly ts.Node[] {
  const lists = node.parent as Partial<Record<"members" | "properties" | "parameters", readonly ts.Node[]>>;
  return lists.members ?? lists.properties ?? lists.parameters ?? [];
}

/** Finds the node by binary search, since a model can have thousands of fields. */
function indexIn(siblings: readonly ts.Node[], node: ts.Node): number {
  let [low, high]: [number, number] = [0, siblings.length];
  while (low < high) {
    const middle: number = (low + high) >> 1;
    if ((siblings[middle]?.pos ?? 0) < node.pos) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Whether the text may hold the tag. It is not parsed, so the answer can be a false yes. */
export function mentionsTag(text: string, name: string): boolean {
  for (let at: number = text.indexOf(`@${name}`); at >= 0; at = text.indexOf(`@${name}`, at + 1)) {
    if (!/[\w/-]/.test(text.charAt(at + name.length + 1))) return true;
  }
  return false;
}
