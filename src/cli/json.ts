import { withFixes } from "../fixes/fixes.js";
import { STDOUT } from "../model/config.js";
import { publicDiagnostic, publicPath } from "../model/report.js";
import { escapeControls } from "../model/words.js";
import type { Change, FileStatus } from "../write/changes.js";
import type { RunOutcome } from "./outcome.js";

interface JsonFile {
  readonly path: string;
  readonly status: FileStatus | "stale" | "printed";
  readonly diff?: string;
  readonly content?: string;
}

/** The one object that `--json` prints. */
export async function formatJson(
  outcome: RunOutcome,
  cwd: string,
  extra: Readonly<Record<string, unknown>> = {},
): Promise<string> {
  const { diagnostics, changes = [], stale = [], printed = [], explanations }: RunOutcome = outcome;
  const diffs: Map<Change, readonly string[]> = new Map(stale.map(({ change, diff }) => [change, diff]));
  const fileOf = (change: Change): JsonFile => {
    const path: string = publicPath(change.file.path, cwd);
    const diff: readonly string[] | undefined = diffs.get(change);
    if (diff === undefined) return { path, status: change.status };
    const before: string = change.status === "created" ? "/dev/null" : `a/${path}`;
    const after: string = change.status === "deleted" ? "/dev/null" : `b/${path}`;
    return { path, status: "stale", diff: `--- ${before}\n+++ ${after}\n${diff.join("\n")}\n` };
  };
  const report: object = {
    files: [
      ...changes.map(fileOf),
      ...printed.map((content: string): JsonFile => ({ path: STDOUT, status: "printed", content })),
    ],
    diagnostics: (await withFixes(diagnostics)).map((diagnostic) => publicDiagnostic(diagnostic, cwd)),
    explanation: explanations,
    ...extra,
  };
  return `${JSON.stringify(report, undefined, 2).split("\n").map(escapeControls).join("\n")}\n`;
}
