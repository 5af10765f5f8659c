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
