import type { Fix } from "../../src/index.js";

/** The texts of the files that a fix changes. */
export function applied({ edits }: Fix, read: (file: string) => string): Record<string, string> {
  const texts: Record<string, string> = {};
  for (const { file, start, end, text } of edits.toReversed()) {
    const before = texts[file] ?? read(file);
    texts[file] = before.slice(0, start) + text + before.slice(end);
  }
  return texts;
}

/** A case is one text, in which the fix adds what stands in «» and removes what stands in ‹›. */
export const before = (marked: string) => marked.replace(/«[^»]*»|[‹›]/g, "");
export const after = (marked: string) => marked.replace(/‹[^›]*›|[«»]/g, "");

/** A text as an editor on Windows may save it. */
export const windows = (text: string) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;
