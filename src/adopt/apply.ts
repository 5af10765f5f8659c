import type { Diagnostic } from "../model/diagnostic.js";
import { hasErrors } from "../model/diagnostic.js";
import type { OutputFile } from "../model/output.js";
import { type Change, findChanges } from "../write/changes.js";
import { diffOf } from "../write/stale.js";
import { writeFiles } from "../write/write-files.js";
import type { Adoption } from "./adopt.js";

export interface AppliedAdoption {
  /** The files that change, each with the hunks of its diff. */
  readonly changes: readonly { readonly change: Change; readonly diff: readonly string[] }[];
  readonly diagnostics: readonly Diagnostic[];
}

const SIGNALS: readonly NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP"];

/** Compares the adoption's files with the disk and, with `write`, changes all of them or none. */
export function applyAdoption({ files, diagnostics: found }: Adoption, write: boolean): AppliedAdoption {
  const diagnostics: Diagnostic[] = [...found];
  // The edited sources come last, so that the project compiles after each single file.
  const isEdited = ({ original }: OutputFile): number => Number(original !== undefined);
  const ordered: OutputFile[] = files.toSorted((a, b) => isEdited(a) - isEdited(b));
  const changes = findChanges(files, (diagnostic) => void diagnostics.push(diagnostic), write ? "write" : "compare")
    .filter(({ status }) => status !== "unchanged")
    .map((change) => ({ change, diff: diffOf(change) }));
  if (write && !hasErrors(diagnostics)) diagnostics.push(...uninterrupted(() => writeFiles(ordered)).diagnostics);
  return { changes: hasErrors(diagnostics) ? [] : changes, diagnostics };
}

/** A signal that has a listener waits for the event loop, and so cannot end the process between two files. */
function uninterrupted<T>(work: () => T): T {
  const wait = (): void => {};
  for (const signal of SIGNALS) process.on(signal, wait);
  try {
    return work();
  } finally {
    for (const signal of SIGNALS) process.off(signal, wait);
  }
}
