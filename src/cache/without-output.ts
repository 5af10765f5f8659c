import { join, resolve } from "node:path";
import { isGeneratedText, type OutputFile } from "../model/output.js";
import type { DirectoryEntry, DiskQuestion } from "../support/disk.js";
import { ancestorsOf, isTypeScriptFile } from "../support/paths.js";
import { digestOf, type Sighting } from "./sighting.js";

const SETTINGS: RegExp = /\.(?:json|gitignore)$/;
const CONVERTER_PARAMETER: RegExp = /\(\s*_?from\b/;

/**
 * Compares the disk's answers apart from a run's own files, so that the run after the one that wrote them is replayed.
 * Output that the project imports still counts, since the build asks for it in other ways.
 */
export class WithoutOutput {
  readonly files: ReadonlySet<string>;
  /** Every directory above one of the files. */
  readonly directories: ReadonlySet<string>;

  constructor(output: readonly OutputFile[]) {
    this.files = new Set(output.filter(isPassedOver).map(({ path }) => resolve(path)));
    this.directories = new Set([...this.files].flatMap((file: string): string[] => ancestorsOf(file).slice(1)));
  }

  /** Two answers have one digest if they differ in nothing but the output. */
  digest([topic, path]: DiskQuestion, seen: Sighting): string {
    const isOutput: boolean = topic === "bytes" && this.files.has(resolve(path));
    if (seen === undefined || typeof seen === "string") return seen === path ? "=" : (seen ?? "");
    // A file of the user's own in the place of an output is an input like any other.
    if (!Array.isArray(seen)) return isOutput && seen.isGenerated ? "" : seen.digest;
    if (topic === "entries" && !this.directories.has(resolve(path))) return digestOf(JSON.stringify(seen));
    const others = seen.filter((item: string | DirectoryEntry): boolean =>
      typeof item === "string" ? !this.files.has(resolve(item)) : !this.#isMade(join(path, item.name), item),
    );
    return digestOf(JSON.stringify(others));
  }

  #isMade(path: string, { kind, isLink }: DirectoryEntry): boolean {
    return !isLink && (kind === "directory" ? this.directories : this.files).has(path);
  }
}

/** Whether the searches for models and functions ignore the file. They do not ignore a plug-in's settings or converters. */
function isPassedOver({ kind, path, content }: OutputFile): boolean {
  if (kind !== "plugin") return true;
  return isTypeScriptFile(path) ? isGeneratedText(content) && !CONVERTER_PARAMETER.test(content) : !SETTINGS.test(path);
}
