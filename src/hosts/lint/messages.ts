import type { Diagnostic, Place } from "../../model/diagnostic.js";
import { publicPath } from "../../model/report.js";
import { slashed } from "../../support/paths.js";
import type { LintMessage, LintPosition } from "./protocol.js";

const TOP: LintPosition = { line: 1, column: 0 };

/** Words the diagnostics for a linter. One that lies outside the file stands at its top, and names its own place. */
export async function lintMessages(
  diagnostics: readonly Diagnostic[],
  file: string,
  text: string,
  cwd: string,
): Promise<LintMessage[]> {
  if (diagnostics.length === 0) return [];
  const { fixedDiagnostics } = await import("../../fixes/locate-fixes.js");
  // The linter's text has no byte order mark, and so its offsets count none.
  const fixed = fixedDiagnostics(diagnostics, (path) => (slashed(path) === file ? text : undefined));
  return fixed.map(({ code, severity, message, help, place, end, fixes = [] }): LintMessage => {
    const isHere: boolean = place !== undefined && slashed(place.file) === file;
    const isWarning: boolean = severity === "warning";
    const elsewhere: string = isHere || place === undefined ? "" : `${placeText(place, cwd)}: `;
    return {
      message: `${elsewhere}${message} (${isWarning ? "warning " : ""}${code}); help: ${help}`,
      isWarning,
      start: isHere && place ? positionOf(place) : TOP,
      end: isHere && end ? positionOf(end) : undefined,
      suggestions: fixes.filter(({ edits }) => edits.every((edit) => slashed(edit.file) === file)),
    };
  });
}

function positionOf({ line = 1, column = 1 }: Omit<Place, "file">): LintPosition {
  return { line, column: column - 1 };
}

function placeText({ file, line }: Place, cwd: string): string {
  return publicPath(file, cwd) + (line === undefined ? "" : `:${line}`);
}
