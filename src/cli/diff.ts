import type { Stale } from "../write/stale.js";
import { counted, printable, type Colours } from "./text.js";

const MOST_LINES: number = 200;
/** Of a missing file, where every line is new, or of an orphan. */
const MOST_NEW_LINES: number = 12;

export function diffLines({ change, diff }: Stale, { cyan, dim, green, red }: Colours): string[] {
  const styles: Readonly<Record<string, (text: string) => string>> = { "+": green, "-": red, "@": cyan };
  const isMissing: boolean = change.status === "created";
  // The start of a missing built-in would tell nothing that its name does not.
  const most: number = isMissing
    ? change.file.kind === "built-in"
      ? 2
      : MOST_NEW_LINES
    : change.status === "deleted"
      ? MOST_NEW_LINES
      : MOST_LINES;
  const lines: string[] = diff.slice(0, most).map((line: string): string => {
    const text: string = printable(line).replaceAll("\uFEFF", "\\ufeff").trimEnd();
    return styles[line.charAt(0)]?.(text) ?? text;
  });
  return diff.length > most ? [...lines, dim(`... and ${counted(diff.length - most, "more line")}`)] : lines;
}
