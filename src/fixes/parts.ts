// Adds a part to a map or a list, or takes one out, and keeps the layout and the comments of the others.
import { insertion, replacement, type SourceText, type Splice } from "./source-text.js";
import type { FoundPart, Written, WrittenPart } from "./written.js";

/** Returns the offset of the first character that is no space and in no comment. */
export function skipTrivia({ text, isCode, file }: SourceText, from: number): number {
  const trivia: RegExp = isCode || isJsonFile(file) ? /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y : /(?:\s|#.*)*/y;
  trivia.lastIndex = from;
  return from + (trivia.exec(text)?.[0].length ?? 0);
}

export function isJsonFile(file: string): boolean {
  return /\.jsonc?$/i.test(file);
}

function commaAfter(source: SourceText, { end }: WrittenPart): number | undefined {
  const next: number = skipTrivia(source, end);
  return source.text[next] === "," ? next : undefined;
}

/** Adds `text` as the last part between the brackets. */
export function appendInBrackets(source: SourceText, owner: Written, text: string): Splice[] {
  const last: WrittenPart | undefined = owner.parts.at(-1);
  const close: number = owner.end - 1;
  const pad: string = owner.kind === "map" ? " " : "";
  if (last === undefined) {
    if (source.startsLine(close)) {
      const indent: string = source.indentAt(close);
      const step: string = indent.includes("\t") ? "\t" : "  ";
      return [insertion(source.lineStart(close), indent + step + text + source.lineBreak)];
    }
    const inside: string = source.text.slice(owner.start + 1, close).trimEnd();
    return [{ start: owner.start + 1 + inside.length, end: close, text: pad + text + pad }];
  }
  const comma: number | undefined = commaAfter(source, last);
  if (!source.startsLine(close) || !owner.parts.some(({ start }) => source.startsLine(start)))
    return [insertion(last.end, `, ${text}`)];
  const indent: string = source.indentAt(owner.parts.findLast(({ start }) => source.startsLine(start))?.start ?? 0);
  const line: string = indent + text + (comma === undefined ? "" : ",") + source.lineBreak;
  return [...(comma === undefined ? [insertion(last.end, ",")] : []), insertion(source.lineStart(close), line)];
}

/** Adds lines after the last part of a block, at the indentation of its parts. */
export function appendToBlock(
  source: SourceText,
  owner: Written,
  lines: readonly string[],
  outdent: number = 0,
): Splice {
  const indent: string = " ".repeat(source.positionOf(owner.start).column - 1 - outdent);
  return insertion(source.lineEnd(owner.end), lines.map((line) => source.lineBreak + indent + line).join(""));
}

/** A part that has an anchor stays, as an alias may need it. */
export function removePart(source: SourceText, found: FoundPart): Splice[] | undefined {
  const hasAnchor = ({ value }: WrittenPart): boolean => value.anchor !== undefined || value.parts.some(hasAnchor);
  if (hasAnchor(found.part)) return undefined;
  return found.owner.isBlock ? removeFromBlock(source, found) : removeFromBrackets(source, found);
}

function removeFromBlock(source: SourceText, { owner, part }: FoundPart): Splice[] {
  // A block with no parts would be null, which for a list is not the same as an empty one.
  if (owner.parts.length === 1) return [replacement(part, owner.kind === "map" ? "{}" : "[]")];
  // The first pair of a list's item follows the dash, and what comes next moves up to there.
  const rest: string = source.text.slice(part.end, owner.end);
  if (source.startsLine(part.start)) return [cut(source, part.start, part.end)];
  return [{ start: part.start, end: owner.end - rest.trimStart().length, text: "" }];
}

function removeFromBrackets(source: SourceText, { owner, part }: FoundPart): Splice[] {
  const comma: number | undefined = commaAfter(source, part);
  const before: WrittenPart | undefined = owner.parts[owner.parts.indexOf(part) - 1];
  const isBlank = (start: number, end: number): boolean => source.text.slice(start, end).trim() === "";
  const end: number = comma !== undefined && isBlank(part.end, comma) ? comma + 1 : part.end;
  if (isBlank(owner.start + 1, part.start) && isBlank(end, owner.end - 1))
    return [{ start: owner.start + 1, end: owner.end - 1, text: "" }];
  const separator: number | undefined = comma ?? (before && commaAfter(source, before));
  if (separator === undefined || end > part.end) return [cut(source, part.start, end)];
  if (comma === undefined && isBlank(separator + 1, part.start) && !source.startsLine(part.start))
    return [{ start: separator, end, text: "" }];
  return [{ start: separator, end: separator + 1, text: "" }, cut(source, part.start, end)];
}

/** Removes a range with the spaces after it, and its line if nothing else is on that. */
function cut(source: SourceText, start: number, end: number): Splice {
  const rest: string = source.text.slice(end, source.lineEnd(end));
  if (rest.trim() !== "") return { start, end: end + rest.length - rest.trimStart().length, text: "" };
  if (source.startsLine(start)) return { start: source.lineStart(start), end: source.nextLine(end), text: "" };
  const before: string = source.text.slice(source.lineStart(start), start);
  return { start: start - before.length + before.trimEnd().length, end, text: "" };
}
