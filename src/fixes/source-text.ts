import { isGeneratedText } from "../model/output.js";
import type { Place } from "../model/place.js";
import { attempt, bytesOf, kindOfPath, observing } from "../support/disk.js";
import { isInPackage } from "../support/paths.js";
import { isMisdecoded } from "../support/text-file.js";

const FIRST_COMMENTS: RegExp = /^(?:\s|\/\/.*|\/\*[^]*?\*\/)*/;
/** How generators say there that an edit would be lost. */
const GENERATED: RegExp =
  /@generated\b|\bauto-?\s?generated\b|\bgenerated (?:by|code|file|from|using|with)\b|\bdo not (?:edit|modify)\b/i;

/** Gives the text of a file that differs from the one on the disk. */
export type TextOf = (file: string) => string | undefined;

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Splice extends Span {
  readonly text: string;
}

export function insertion(at: number, text: string): Splice {
  return { start: at, end: at, text };
}

export function replacement({ start, end }: Span, text: string): Splice {
  return { start, end, text };
}

/** A file's text as the parsers saw it, which is without its byte order mark. */
export class SourceText {
  readonly file: string;
  readonly text: string;
  /** What an offset gains in the text that has the mark. */
  readonly shift: number;
  readonly lineBreak: string;
  readonly isCode: boolean;
  readonly #lineStarts: readonly number[];

  constructor(file: string, text: string) {
    this.file = file;
    this.shift = text.startsWith("\uFEFF") ? 1 : 0;
    this.text = text.slice(this.shift);
    this.lineBreak = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
    this.isCode = isCodeFile(file);
    const breaks = this.text.matchAll(this.isCode ? /\r\n?|[\n\u2028\u2029]/g : /\r\n?|\n/g);
    this.#lineStarts = [0, ...Array.from(breaks, ({ index, 0: found }) => index + found.length)];
  }

  /** A tool that edits a file of another encoding as UTF-8 would spoil it. */
  get isEditable(): boolean {
    return !isMisdecoded(this.text) && !this.text.includes("\0");
  }

  offsetOf({ line = 0, column = 1 }: Place): number | undefined {
    const start: number | undefined = this.#lineStarts[line - 1];
    return start === undefined ? undefined : start + column - 1;
  }

  positionOf(offset: number): { line: number; column: number } {
    let [low, high]: [number, number] = [0, this.#lineStarts.length - 1];
    while (low < high) {
      const middle: number = Math.ceil((low + high) / 2);
      if ((this.#lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (this.#lineStarts[low] ?? 0) + 1 };
  }

  lineStart(offset: number): number {
    return offset - this.positionOf(offset).column + 1;
  }

  /** The start of the next line, or the end of the text. */
  nextLine(offset: number): number {
    return this.#lineStarts[this.positionOf(offset).line] ?? this.text.length;
  }

  /** Where the line's break starts. */
  lineEnd(offset: number): number {
    const next: number | undefined = this.#lineStarts[this.positionOf(offset).line];
    return next === undefined ? this.text.length : next - (this.text.startsWith("\r\n", next - 2) ? 2 : 1);
  }

  indentAt(offset: number): string {
    const line: string = this.text.slice(this.lineStart(offset), this.lineEnd(offset));
    return line.slice(0, line.length - line.trimStart().length);
  }

  startsLine(offset: number): boolean {
    return this.text.slice(this.lineStart(offset), offset).trim() === "";
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }
}

export function isHandWritten({ file, text }: SourceText): boolean {
  return !isInPackage(file) && !isGeneratedText(text) && !GENERATED.test(FIRST_COMMENTS.exec(text)?.[0] ?? "");
}

export function isCodeFile(file: string): boolean {
  return /\.[cm]?[jt]sx?$/i.test(file);
}

/** A fix is no part of a build, so what it reads is no input of one. */
export function readSourceText(file: string, textOf: TextOf | undefined): SourceText | undefined {
  const text: string | undefined = textOf?.(file) ?? observing(undefined, () => savedText(file));
  return text === undefined ? undefined : new SourceText(file, text);
}

/** A config may come from a pipe, which cannot be read twice. */
function savedText(file: string): string | undefined {
  return kindOfPath(file) === "file" ? attempt(() => bytesOf(file)?.toString("utf8")) : undefined;
}
