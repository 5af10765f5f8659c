import { readFileSync } from "node:fs";
import { structuredPatch, type StructuredPatchHunk } from "diff";
import type { Diagnostic } from "../model/diagnostic.js";
import { withLineFeeds, type Change } from "./changes.js";

/** A file that a run would change. */
export interface Stale {
  readonly change: Change;
  readonly diagnostic: Diagnostic;
  /** The hunks of a unified diff, from the disk to the output. */
  readonly diff: readonly string[];
}

const CONTEXT: number = 2;
/** The search is quadratic in the number of edits; beyond this many, the whole file counts as replaced. */
const MOST_EDITS: number = 2000;

export function staleOf(change: Change): Stale {
  const { file, status }: Change = change;
  const isMissing: boolean = status === "created";
  const hunks: StructuredPatchHunk[] = hunksOf(change);
  const subject: string = file.kind === "built-in" ? "this copy of a built-in" : "this file";
  const fault: string = hunks.length === 0 ? "has other line endings than the formatter gives it" : "is out of date";
  const diagnostic: Diagnostic = {
    code: "stale",
    severity: "error",
    message:
      status === "deleted" ? "nothing generates this file any more" : `${subject} ${isMissing ? "is missing" : fault}`,
    place: isMissing ? { file: file.path } : { file: file.path, line: firstChangedLine(hunks) },
    help: "run the same command without --check, and commit the result",
  };
  return { change, diagnostic, diff: diffOf(change, hunks) };
}

/** Returns the hunks of a unified diff, from the disk to the output. */
export function diffOf(change: Change, hunks: readonly StructuredPatchHunk[] = hunksOf(change)): string[] {
  return hunks.flatMap((hunk): string[] => [headerOf(hunk), ...hunk.lines]);
}

function hunksOf({ file, status, realPath }: Change): StructuredPatchHunk[] {
  const before: string = status === "created" ? "" : withLineFeeds(readFileSync(realPath, "utf8"));
  const after: string = withLineFeeds(file.content);
  const options = { context: CONTEXT, maxEditLength: MOST_EDITS };
  const hunks: StructuredPatchHunk[] | undefined = structuredPatch("", "", before, after, "", "", options)?.hunks;
  if (hunks !== undefined) return hunks;
  const [removed, added] = [marked("-", before), marked("+", after)];
  return [{ oldStart: 1, oldLines: removed.length, newStart: 1, newLines: added.length, lines: removed.concat(added) }];
}

function marked(sign: string, text: string): string[] {
  const lines: string[] = text === "" ? [] : text.replace(/\n$/, "").split("\n");
  return lines.map((line: string): string => sign + line);
}

function headerOf({ oldStart, oldLines, newStart, newLines }: StructuredPatchHunk): string {
  return `@@ -${oldLines === 0 ? oldStart - 1 : oldStart},${oldLines} +${newStart},${newLines} @@`;
}

function firstChangedLine([first]: readonly StructuredPatchHunk[]): number {
  return first === undefined ? 1 : first.oldStart + first.lines.findIndex((line) => !line.startsWith(" "));
}
