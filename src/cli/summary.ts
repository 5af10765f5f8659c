import { dirname } from "node:path";
import type { Diagnostic } from "../model/diagnostic.js";
import type { Change } from "../write/changes.js";
import { counted, displayPath } from "./text.js";

/** More files than this are counted, not named. */
const MOST_NAMED: number = 3;

/** The closing line of a run. */
export function summaryOf(changes: readonly Change[], diagnostics: readonly Diagnostic[], cwd: string): string {
  const errors: number = diagnostics.filter(({ severity }: Diagnostic): boolean => severity === "error").length;
  const warnings: number = diagnostics.length - errors;
  const counts: string = [
    ...(errors > 0 ? [counted(errors, "error")] : []),
    ...(warnings > 0 ? [counted(warnings, "warning")] : []),
  ].join(", ");
  return `${outcomeOf(changes, cwd)}${counts === "" ? "" : ` (${counts})`}.`;
}

function outcomeOf(changes: readonly Change[], cwd: string): string {
  if (changes.length === 0) return "Wrote no files";
  const written: Change[] = changes.filter(({ status }: Change): boolean => status !== "unchanged");
  const unchanged: number = changes.length - written.length;
  if (written.length === 0) return `Up to date: ${describe(changes, cwd)}`;
  return `Wrote ${describe(written, cwd)}${unchanged === 0 ? "" : `; ${counted(unchanged, "file")} unchanged`}`;
}

function describe(changes: readonly Change[], cwd: string): string {
  const converters: string[] = [];
  const builtIns: string[] = [];
  for (const { file } of changes) {
    if (file.kind === "built-in") builtIns.push(displayPath(dirname(file.path), cwd));
    else converters.push(displayPath(file.path, cwd));
  }
  const parts: string[] = converters.length > MOST_NAMED ? [counted(converters.length, "converter file")] : converters;
  const directories: string = [...new Set(builtIns)].join(", ");
  const copies: string =
    builtIns.length === 0 ? "" : `${counted(builtIns.length, "built-in module")} in ${directories}`;
  return [parts.join(", "), copies].filter(Boolean).join(" and ");
}
