import type { Diagnostic } from "../model/diagnostic.js";
import type { OutputFile } from "../model/output.js";
import { applyChanges } from "./apply.js";
import { findChanges, type Change } from "./changes.js";

export interface WriteResult {
  /** Empty when there are diagnostics. */
  readonly changes: readonly Change[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Writes every file that differs from the disk, or none. Files for `STDOUT` are passed over. */
export function writeFiles(files: readonly OutputFile[]): WriteResult {
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  const changes: Change[] = findChanges(files, report);
  return { changes: diagnostics.length === 0 && applyChanges(changes, report) ? changes : [], diagnostics };
}
