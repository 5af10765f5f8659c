import { readFileSync, statSync } from "node:fs";
import type { Place } from "../model/diagnostic.js";
import { CONTROLS } from "../model/words.js";
import { decodeText } from "../support/text-file.js";

const WIDTH: number = 100;
const ELLIPSIS: string = "...";

/** The two lines that show a place: its line of source, and a caret under its column. None if it cannot be read. */
export type Excerpts = (place: Place | undefined) => string[];

export function createExcerpts(): Excerpts {
  const files: Map<string, readonly string[]> = new Map();
  return (place: Place | undefined): string[] => {
    if (place?.line === undefined) return [];
    const lines: readonly string[] = files.get(place.file) ?? readLines(place.file);
    files.set(place.file, lines);
    const line: string = lines[place.line - 1] ?? "";
    if (line.trim() === "") return [];
    const [text, caret]: [string, number] = around(line, (place.column ?? 1) - 1);
    const gutter: string = String(place.line);
    const source: string = `${gutter} | ${text}`;
    return place.column === undefined ? [source] : [source, `${" ".repeat(gutter.length)} | ${" ".repeat(caret)}^`];
  };
}

/** The part of a line that is shown, and where `index` falls in it. */
function around(line: string, index: number): [string, number] {
  const indentation: number = line.length - line.trimStart().length;
  const end: number = line.trimEnd().length;
  const start: number = Math.max(indentation, Math.min(index - WIDTH / 2, end - WIDTH));
  const before: string = start > indentation ? ELLIPSIS : "";
  const after: string = start + WIDTH < end ? ELLIPSIS : "";
  // One space for each control character keeps the caret in line.
  const shown: string = line.slice(start, Math.min(start + WIDTH, end)).replace(CONTROLS, " ");
  return [before + shown + after, before.length + Math.max(0, Math.min(index - start, shown.length))];
}

function readLines(file: string): string[] {
  try {
    // A pipe was read once already, and would block.
    return statSync(file).isFile() ? decodeText(readFileSync(file)).split(/\r\n?|[\n\u2028\u2029]/) : [];
  } catch {
    return [];
  }
}
