import type { BuiltRun } from "../cache/cache.js";
import { STDOUT } from "../model/config.js";
import { hasErrors, crashDiagnostic, type Diagnostic } from "../model/diagnostic.js";
import type { Explanation } from "../model/explanation.js";
import type { OutputFile } from "../model/output.js";
import { orphansOf } from "../scan/orphans.js";
import { findChanges, type Change } from "../write/changes.js";
import { deleteFiles, deletionOf } from "../write/deletions.js";
import { formatted } from "../write/formatted.js";
import type { Stale } from "../write/stale.js";
import { writeFiles, type WriteResult } from "../write/write-files.js";
import type { Modes } from "./modes.js";

/** What a run came to, before it is shown as text or as JSON. */
export interface RunOutcome {
  readonly diagnostics: readonly Diagnostic[];
  /** What was written or, under `--check`, would be. */
  readonly changes?: readonly Change[];
  readonly stale?: readonly Stale[];
  /** The code for the destination `-`. */
  readonly printed?: readonly string[];
  readonly explanations?: readonly Explanation[] | undefined;
}

/** Formats the files. Then it writes them, or compares them, or leaves them be, as the modes ask. */
export async function deliver(
  built: readonly OutputFile[],
  found: readonly Diagnostic[],
  { check, explain }: Modes,
  config: Pick<BuiltRun, "formatter" | "cwd" | "coverage">,
): Promise<RunOutcome> {
  const diagnostics: Diagnostic[] = [...found];
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  if (explain && !check) return { diagnostics };
  const files: readonly OutputFile[] = await formatted(built, config, report);
  if (hasErrors(diagnostics)) {
    // What would stop the writing is worth knowing in the same run.
    findChanges(files, report, check ? "compare" : "write");
    return { diagnostics };
  }
  const orphans: Change[] = (config.coverage ? orphansOf(config.coverage) : []).map(deletionOf);
  if (check) {
    const { staleOf } = await import("../write/stale.js");
    const changes: Change[] = [...findChanges(files, report, "compare"), ...orphans];
    const stale: Stale[] = changes.filter(({ status }: Change): boolean => status !== "unchanged").map(staleOf);
    return { diagnostics: [...diagnostics, ...stale.map(({ diagnostic }) => diagnostic)], changes, stale };
  }
  const result: WriteResult = writeFiles(files);
  diagnostics.push(...result.diagnostics);
  const deleted: Change[] = hasErrors(diagnostics) ? [] : deleteFiles(orphans, report);
  const printed: string[] = files.filter(({ path }) => path === STDOUT).map(({ content }) => content);
  return { diagnostics, changes: [...result.changes, ...deleted], printed: hasErrors(diagnostics) ? [] : printed };
}

export function exitStatusOf({ diagnostics }: RunOutcome): number {
  const errors: Diagnostic[] = diagnostics.filter(({ severity }: Diagnostic): boolean => severity === "error");
  if (errors.some(({ code }: Diagnostic): boolean => code === "bad-usage" || code === "bad-config")) return 2;
  return errors.length > 0 ? 1 : 0;
}

export function crashOf(error: unknown): RunOutcome {
  return { diagnostics: [crashDiagnostic(error)] };
}
