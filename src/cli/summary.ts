import { dirname } from "node:path";
import picocolors from "picocolors";
import { hasErrors, type Diagnostic } from "../model/diagnostic.js";
import type { Change } from "../write/changes.js";
import type { Modes } from "./modes.js";
import type { RunOutcome } from "./outcome.js";
import { counted, displayPath, type Colours } from "./text.js";

/** More files than this are counted, not named. */
const MOST_NAMED: number = 3;

/** The closing line of a run. */
export function summaryOf(outcome: RunOutcome, modes: Modes, cwd: string, colour: boolean): string {
  const { green, red }: Colours = picocolors.createColors(colour);
  // Stale files are counted by the sentence itself.
  const diagnostics: Diagnostic[] = outcome.diagnostics.filter(({ code }: Diagnostic): boolean => code !== "stale");
  const errors: number = diagnostics.filter(({ severity }: Diagnostic): boolean => severity === "error").length;
  const warnings: number = diagnostics.length - errors;
  const counts: string = [
    ...(errors > 0 ? [counted(errors, "error")] : []),
    ...(warnings > 0 ? [counted(warnings, "warning")] : []),
  ].join(", ");
  const line: string = `${sentenceOf(outcome, modes, cwd)}${counts === "" ? "" : ` (${counts})`}.`;
  return (hasErrors(outcome.diagnostics) ? red : green)(line);
}

function sentenceOf(outcome: RunOutcome, { check }: Modes, cwd: string): string {
  const { changes = [], stale = [], printed = [], explanations = [], diagnostics }: RunOutcome = outcome;
  if (stale.length > 0)
    return `Out of date: ${describe(
      stale.map(({ change }) => change),
      cwd,
    )}`;
  if (check && hasErrors(diagnostics)) return "The check failed";
  const deleted: Change[] = changes.filter(({ status }) => status === "deleted");
  const others: Change[] = changes.filter(({ status }) => status !== "deleted");
  if (others.length > 0)
    return writtenOf(others, cwd) + (deleted.length > 0 ? `; deleted ${describe(deleted, cwd)}` : "");
  if (deleted.length > 0) return `Deleted ${describe(deleted, cwd)}`;
  if (explanations.length > 0) return `Explained ${counted(explanations.length, "converter")}; wrote no files`;
  return printed.length > 0 ? "Printed the code; wrote no files" : "Wrote no files";
}

function writtenOf(changes: readonly Change[], cwd: string): string {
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
  const parts: string[] =
    converters.length > MOST_NAMED
      ? [counted(converters.length, changes.some(({ file }) => file.kind === "plugin") ? "file" : "converter file")]
      : converters;
  const directories: string = [...new Set(builtIns)].join(", ");
  const copies: string =
    builtIns.length === 0 ? "" : `${counted(builtIns.length, "built-in module")} in ${directories}`;
  return [parts.join(", "), copies].filter(Boolean).join(" and ");
}
