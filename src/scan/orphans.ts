// Finds the generated files that name an origin, and that no mapping of it writes any more.
import { dirname, join, resolve } from "node:path";
import { type Coverage, OPENING_LENGTH, originIn } from "../model/output.js";
import { entriesOfDirectory, identityOfFile, kindOfPath, observing, startOfFile } from "../support/disk.js";
import { ancestorsOf } from "../support/paths.js";

/** The compiler copies a file's first comments into its declarations, which are not ours to delete. */
const SOURCE_FILE: RegExp = /(?<!\.d)\.[cm]?tsx?$/;

/** It follows no link. It enters neither packages nor dot-directories, unless a destination lies there. */
export function orphansOf({ origin, destinations }: Coverage): string[] {
  const kept: Set<string> = new Set(destinations.map((path) => resolve(path)));
  const used: Set<string> = new Set([...kept].flatMap(ancestorsOf));
  const ownIn = (directory: string): string[] =>
    entriesOfDirectory(directory).flatMap(({ name, kind, isLink }): string[] => {
      const path: string = join(directory, name);
      if (isLink || kept.has(path)) return [];
      if (kind === "directory") return used.has(path) || !/^(?:\.|node_modules$)/.test(name) ? ownIn(path) : [];
      const isOwn: boolean =
        kind === "file" &&
        SOURCE_FILE.test(name) &&
        originIn(path, startOfFile(path, OPENING_LENGTH)) === resolve(origin);
      return isOwn ? [path] : [];
    });
  // The search is made anew in every run, so it is no input of one.
  const found: string[] = observing(undefined, () =>
    ownIn(kindOfPath(origin) === "directory" ? resolve(origin) : dirname(resolve(origin))),
  );
  // A destination can be one of these files under another path, by a link or by its letter case.
  const written: Set<string | undefined> = new Set(found.length === 0 ? [] : [...kept].map(identityOfFile));
  return found.filter((path) => !written.has(identityOfFile(path)));
}

/** Whether a run without any mapping still has something to delete. */
export function hasOrphans(origin: string | undefined): boolean {
  return origin !== undefined && orphansOf({ origin, destinations: [] }).length > 0;
}
