// Changes the tag of a field in its model: in the comment or the decorator that has it, or else in a doc comment.
import { ts } from "../compiler/compiler.js";
import type { TagChange } from "../model/remedy.js";
import { looseKey } from "../model/words.js";
import { commentsOf, type TagLine, tagLinesOn } from "../read/tags/comments.js";
import { decoratorsOn, type DecoratorUse } from "../read/tags/decorators.js";
import { nodesAround, spanOf, spellString, writtenOf } from "./code-tree.js";
import { CODE_EDITOR } from "./mapper-edits.js";
import { removePart } from "./parts.js";
import { insertion, isHandWritten, replacement, type SourceText, type Splice } from "./source-text.js";
import { changedTag, speaksOf } from "./tag-text.js";
import type { Written } from "./written.js";

/** A comment that speaks of the next line has to stay right above it. */
const DIRECTIVE: RegExp = /@ts-|-next-line|-ignore/;

export function tagEdits(source: SourceText, offset: number, name: string, change: TagChange): Splice[] | undefined {
  const field = nodesAround(source, offset).find((node) => isField(node) && node.name?.getStart() === offset);
  if (field === undefined || !isField(field) || !isHandWritten(source)) return undefined;
  const lines: TagLine[] = tagLinesOn(field, name);
  const [decorator]: DecoratorUse[] = decoratorsOn(field).filter(
    ({ word }) => word.toLowerCase() === name.toLowerCase(),
  );
  const line: TagLine | undefined =
    lines.find(({ text }) => speaksOf(text, change)) ?? (decorator ? undefined : lines[0]);
  if (line === undefined && decorator?.word.toLowerCase() === "map") return inDecorator(source, decorator, change);
  // A comment cannot overrule the key of another library's decorator.
  if (change.key !== undefined && decorator?.args.length) return undefined;
  const text: string = changedTag(line?.text ?? "", change);
  if (text.includes("*/") || text === (line?.text ?? "")) return undefined;
  return [
    line ? inLine(source, field, line.position + `@${name}`.length, text) : inDoc(source, field, `@${name} ${text}`),
  ];
}

function isField(node: ts.Node): node is ts.NamedDeclaration {
  return ts.isTypeElement(node) || ts.isClassElement(node) || ts.isObjectLiteralElement(node) || ts.isParameter(node);
}

function inLine(source: SourceText, field: ts.Declaration, start: number, text: string): Splice {
  const comment: ts.CommentRange | undefined = commentsOf(field).find(({ pos, end }) => pos < start && start <= end);
  const close: number = comment?.kind === ts.SyntaxKind.MultiLineCommentTrivia ? closeOf(source, comment) : Infinity;
  const old: string = source.text.slice(start, Math.min(close, source.lineEnd(start))).trimEnd();
  return { start, end: start + old.length, text: text === "" || text.startsWith(",") ? text : ` ${text}` };
}

function closeOf({ text }: SourceText, { pos, end }: ts.CommentRange): number {
  return end - (end - pos > "/***/".length && text.startsWith("**/", end - 3) ? 3 : 2);
}

function inDoc(source: SourceText, field: ts.Declaration, tag: string): Splice {
  const start: number = field.getStart();
  const above: ts.CommentRange[] = commentsOf(field).filter(({ end }) => end <= start);
  const doc = above.findLast(({ pos, end }) => source.text.startsWith("/**", pos) && end - pos > "/**/".length);
  if (doc === undefined) {
    const isBound: boolean = above.some(({ pos, end }) => DIRECTIVE.test(source.text.slice(pos, end)));
    const gap: string = source.startsLine(start) && !isBound ? source.lineBreak + source.indentAt(start) : " ";
    return insertion(start, `/** ${tag} */${gap}`);
  }
  const close: number = closeOf(source, doc);
  if (source.startsLine(close))
    return insertion(source.lineStart(close), `${source.indentAt(close)}* ${tag}${source.lineBreak}`);
  return insertion(close, `${source.text[close - 1] === " " ? "" : " "}${tag} `);
}

function inDecorator(
  source: SourceText,
  { decorator, callee, args }: DecoratorUse,
  change: TagChange,
): Splice[] | undefined {
  const [argument] = args;
  if (argument === undefined) {
    if (change.isRemoved) return undefined;
    const call: string = `(${spellString(source, changedTag("", change))})`;
    return [{ start: callee.end, end: decorator.end, text: call }];
  }
  if (ts.isStringLiteralLike(argument)) {
    const span = spanOf(argument);
    return [replacement(span, spellString(source, changedTag(argument.text, change), span))];
  }
  return ts.isObjectLiteralExpression(argument) ? inOptions(source, writtenOf(argument), change) : undefined;
}

function inOptions(
  source: SourceText,
  options: Written,
  { key, option, value, isRemoved }: TagChange,
): Splice[] | undefined {
  const partNamed = (name: string): Written["parts"][number] | undefined =>
    options.parts.find((part) => looseKey(part.key?.text ?? "") === looseKey(name));
  const assign = (name: string, text: string): Splice[] | undefined =>
    CODE_EDITOR.assign(source, options, { keys: [name], isEntry: false }, { kind: "value", value: text });
  if (option === undefined) return assign("name", changedTag(partNamed("name")?.value.text ?? "", { key }));
  const part = partNamed(option);
  if (isRemoved) return part && removePart(source, { owner: options, part });
  const name: string = option.replace(/-(.)/g, (_dash: string, letter: string) => letter.toUpperCase());
  return key === undefined && value !== undefined ? assign(name, value) : undefined;
}
