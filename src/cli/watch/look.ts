import { basename, dirname, join, resolve } from "node:path";
import { type InputChange, changesIn } from "../../cache/changes.js";
import type { RunInputs } from "../../model/inputs.js";
import { isGeneratedText } from "../../model/output.js";
import { entriesOfDirectory, globRoot, kindOfPath, realPathOf } from "../../support/disk.js";
import { isInside } from "../../support/paths.js";
import { textOfFile } from "../../support/text-file.js";
import type { Alarm } from "./alarm.js";

const MATTERS_WHEN_NEW: RegExp = /\.(?:[cm]?ts|tsx)$|^(?:tsconfig\.json|package\.json|\.gitignore)$/;

/** A run looks for these in every directory up to the root, and to watch all those is not worth it. */
const SOUGHT_ABOVE: readonly string[] = ["node_modules", "package.json", "tsconfig.json", ".git", ".gitignore"];

/** Returns the changes that are worth a run, and sets the alarm wherever the next one could come. */
export function lookForChanges(inputs: RunInputs, alarm: Alarm, cwd: string): InputChange[] {
  const paths: Set<string> = new Set();
  const searched: Set<string> = new Set();
  for (const [answer, topic, asked, pattern = ""] of inputs.observations) {
    const path: string = resolve(asked);
    if (topic === "entries") searched.add(path);
    else if (topic === "glob") filesBelow(globRoot(pattern, path), searched);
    else if (topic === "bytes" && answer !== "") paths.add(path).add(realPathOf(path));
    else if (!SOUGHT_ABOVE.includes(basename(path)) || !isInside(dirname(path), dirname(cwd))) paths.add(path);
  }
  const changes: InputChange[] = changesWorthARun(inputs, searched);
  alarm.set(paths, searched);
  return changes;
}

/** Leaves out the files that come and go without bearing on a build. `searched` gains the directories that it enters. */
export function changesWorthARun(inputs: RunInputs, searched: Set<string> = new Set()): InputChange[] {
  return [...changesIn(inputs)].flatMap(({ topic, path }): InputChange[] => {
    if (topic !== "entries" && topic !== "glob") return [{ topic, path }];
    const isDirectory: boolean = isSearchable(basename(path)) && kindOfPath(path) === "directory";
    return (isDirectory ? filesBelow(path, searched) : [path])
      .filter((file) => MATTERS_WHEN_NEW.test(basename(file)) && !inputs.outputs.includes(file) && !isGenerated(file))
      .map((file) => ({ topic, path: file }));
  });
}

function filesBelow(directory: string, searched: Set<string>): string[] {
  searched.add(directory);
  return entriesOfDirectory(directory).flatMap(({ name, kind, isLink }): string[] => {
    if (kind !== "directory") return [join(directory, name)];
    return isLink || !isSearchable(name) ? [] : filesBelow(join(directory, name), searched);
  });
}

function isSearchable(name: string): boolean {
  return name !== "node_modules" && !name.startsWith(".");
}

function isGenerated(path: string): boolean {
  return kindOfPath(path) === "file" && isGeneratedText(textOfFile(path) ?? "");
}
