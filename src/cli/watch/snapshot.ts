import fs, { type Dirent, type Stats } from "node:fs";
import { join } from "node:path";
import { isGeneratedText } from "../../model/output.js";
import { ancestorsOf } from "../../support/paths.js";

/** What the result of a run depends on. Every path is absolute. */
export interface Watched {
  /** A run depends on the content of these files, or on their being absent. */
  readonly files: readonly string[];
  /** Those of `files` that the run is known to have found. */
  readonly found: readonly string[];
  /** Those that were searched; each subdirectory that was searched too is listed itself. */
  readonly directories: readonly string[];
  readonly outputs: readonly string[];
}

export interface State {
  /** Differs after any change that matters. */
  readonly signature: string;
  readonly changedAt: number;
}

export interface Snapshot {
  /** Holds the state of each watched path that exists. */
  readonly states: ReadonlyMap<string, State>;
  readonly directories: ReadonlySet<string>;
  /** The subdirectories that a search leaves out. */
  readonly skipped: ReadonlySet<string>;
  /** What the files that are symbolic links lead to. */
  readonly targets: readonly string[];
}

const MATTERS_WHEN_NEW: RegExp = /\.(?:[cm]?ts|tsx)$|^(?:tsconfig\.json|package\.json|\.gitignore)$/;
const GENERATED: State = { signature: "generated", changedAt: 0 };

/** How the watched paths are now. A directory that `isNew` is searched too, as the next run would search it. */
export function takeSnapshot(watched: Watched, isNew: (directory: string) => boolean): Snapshot {
  const states: Map<string, State> = new Map();
  const targets: string[] = [];
  const outputs: Set<string> = new Set(watched.outputs);
  const own: Set<string> = new Set(watched.outputs.flatMap(ancestorsOf));
  const add = (path: string): void => {
    let stats: Stats | undefined = attempt(() => fs.lstatSync(path, { throwIfNoEntry: false }));
    if (stats?.isSymbolicLink()) {
      targets.push(attempt(() => fs.realpathSync(path)) ?? path);
      stats = attempt(() => fs.statSync(path));
    }
    if (stats !== undefined) states.set(path, stateOf(stats));
  };

  for (const path of watched.files) if (!own.has(path)) add(path);
  // Writing an output is no change, but deleting it is, and so is clearing away a file that is in its place.
  for (const path of outputs) {
    if (isGenerated(path)) states.set(path, GENERATED);
    else add(path);
  }

  const directories: Set<string> = new Set(watched.directories);
  const skipped: Set<string> = new Set();
  for (const directory of directories) {
    for (const entry of attempt(() => fs.readdirSync(directory, { withFileTypes: true })) ?? []) {
      const path: string = join(directory, entry.name);
      if (states.has(path) || directories.has(path)) continue;
      if (isSearchable(entry)) (isNew(path) ? directories : skipped).add(path);
      else if (MATTERS_WHEN_NEW.test(entry.name) && !isGenerated(path)) {
        // Only its being there counts: had its content mattered, the run would have read it.
        states.set(path, { signature: "present", changedAt: attempt(() => fs.lstatSync(path))?.birthtimeMs ?? 0 });
      }
    }
  }
  return { states, directories, skipped, targets };
}

export function changesBetween({ states: before }: Snapshot, { states: after }: Snapshot): string[] {
  return [...new Set([...before.keys(), ...after.keys()])].filter(
    (path: string): boolean => before.get(path)?.signature !== after.get(path)?.signature,
  );
}

/** What changed after a run began, which it may therefore have read in its older form. */
export function changesDuring(
  watched: Watched,
  since: number,
  before: Snapshot | undefined,
  after: Snapshot,
): string[] {
  const outputs: Set<string> = new Set(watched.outputs);
  const removed: string[] = watched.found.filter((path) => !after.states.has(path) && !outputs.has(path));
  const touched: string[] = [...after.states]
    // What was so before the run is no change, even if the file system's clock is ahead.
    .filter(
      ([path, { signature, changedAt }]) => changedAt >= since && before?.states.get(path)?.signature !== signature,
    )
    .map(([path]): string => path);
  return [...removed, ...touched];
}

function stateOf(stats: Stats): State {
  if (stats.isDirectory()) return { signature: "directory", changedAt: stats.birthtimeMs };
  return { signature: [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join(), changedAt: stats.ctimeMs };
}

export function isChangedSince(since: number, path: string): boolean {
  return (attempt(() => fs.lstatSync(path))?.ctimeMs ?? 0) >= since;
}

function isSearchable(entry: Dirent): boolean {
  return entry.isDirectory() && entry.name !== "node_modules" && !entry.name.startsWith(".");
}

function isGenerated(path: string): boolean {
  return attempt(() => fs.statSync(path).isFile() && isGeneratedText(fs.readFileSync(path, "utf8"))) ?? false;
}

/** Any path can vanish between two calls. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
