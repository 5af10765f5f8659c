import fs from "node:fs";
import { basename, dirname } from "node:path";
import type { Report } from "../model/diagnostic.js";
import { systemCode, systemReason } from "../support/system-error.js";
import type { Change } from "./changes.js";
import { writeFailure } from "./failure.js";
import { removeAbandoned, temporaryPath } from "./temporary.js";

interface Step {
  readonly change: Change;
  readonly fresh: string;
  /** Holds the old file until every rename has succeeded. */
  readonly backup: string | undefined;
}

/** Writes all the changes or, having reported why, none. Tells which. */
export function applyChanges(changes: readonly Change[], report: Report): boolean {
  const steps: Step[] = changes.filter(({ status }: Change): boolean => status !== "unchanged").map(stepOf);
  const madeDirectories: string[] = [];
  const renamed: Step[] = [];
  const attempt = (step: Step, action: () => void): boolean => {
    try {
      action();
      return true;
    } catch (error: unknown) {
      report(writeFailure(step.change.file.path, error));
      return false;
    }
  };

  // Whatever needs disk space happens before the first rename.
  const isStaged: boolean = steps
    .map((step: Step): boolean => attempt(step, (): void => stage(step, madeDirectories)))
    .every(Boolean);
  const isDone: boolean =
    isStaged &&
    steps.every((step: Step): boolean =>
      attempt(step, (): void => {
        fs.renameSync(step.fresh, step.change.realPath);
        renamed.push(step);
      }),
    );

  const stranded: Step[] = isDone ? [] : renamed.filter((step: Step): boolean => !undo(step, report));
  for (const step of steps) {
    quietly(fs.unlinkSync, step.fresh);
    if (step.backup !== undefined && !stranded.includes(step)) quietly(fs.unlinkSync, step.backup);
  }
  if (isDone) {
    for (const directory of new Set(changes.map(directoryOf))) quietly(removeAbandoned, directory);
  } else {
    // A directory that another run has filled meanwhile is not empty, and stays.
    for (const directory of madeDirectories.toReversed()) quietly(fs.rmdirSync, directory);
  }
  return isDone;
}

function stepOf(change: Change): Step {
  const backup: string | undefined = change.status === "updated" ? temporaryPath(directoryOf(change)) : undefined;
  return { change, fresh: temporaryPath(directoryOf(change)), backup };
}

function stage({ change, fresh, backup }: Step, madeDirectories: string[]): void {
  makeDirectory(directoryOf(change), madeDirectories);
  fs.writeFileSync(fresh, change.file.content, { flag: "wx", mode: change.mode });
  // The umask has narrowed the mode.
  if (change.mode !== undefined) fs.chmodSync(fresh, change.mode);
  if (backup === undefined) return;
  try {
    fs.linkSync(change.realPath, backup);
  } catch {
    // Some file systems have no hard links.
    fs.copyFileSync(change.realPath, backup, fs.constants.COPYFILE_EXCL);
  }
}

/** One level at a time, to know which directories are this run's even when a deeper one fails. */
function makeDirectory(directory: string, made: string[]): void {
  if (fs.existsSync(directory) || dirname(directory) === directory) return;
  makeDirectory(dirname(directory), made);
  try {
    fs.mkdirSync(directory);
    made.push(directory);
  } catch (error: unknown) {
    if (systemCode(error) !== "EEXIST") throw error;
  }
}

function undo({ change, backup }: Step, report: Report): boolean {
  try {
    // Other text is a later run's, and stays.
    if (fs.readFileSync(change.realPath, "utf8") !== change.file.content) return true;
    if (backup === undefined) fs.unlinkSync(change.realPath);
    else fs.renameSync(backup, change.realPath);
    return true;
  } catch (error: unknown) {
    report({
      code: "write-failed",
      severity: "error",
      message: `this file was written, and cannot be put back as it was: ${systemReason(error)}`,
      place: { file: change.file.path },
      help: backup === undefined ? "run again, or delete it" : `run again, or restore it from ${basename(backup)}`,
    });
    return false;
  }
}

function directoryOf({ realPath }: Change): string {
  return dirname(realPath);
}

function quietly(cleanUp: (path: string) => void, path: string): void {
  try {
    cleanUp(path);
  } catch {
    // It is gone already or cannot be removed; neither changes the outcome of the run.
  }
}
