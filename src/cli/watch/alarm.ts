import fs, { type FSWatcher, type Stats } from "node:fs";
import { basename, dirname } from "node:path";
import { cached } from "../../support/collections.js";
import { attempt } from "../../support/disk.js";
import { isInside } from "../../support/paths.js";
import { systemCode } from "../../support/system-error.js";

/** Lets an editor finish a save of several steps. */
const SETTLE_MS: number = 50;
const POLL_MS: number = 500;

/**
 * Rings when something may have changed; the record of the inputs then tells whether it has. It watches directories, not files,
 * since a save by rename replaces the file, and thousands of files lie in far fewer directories.
 */
export class Alarm {
  readonly #root: string;
  readonly #watchers: Map<string, { readonly identity: string; readonly watcher: FSWatcher }> = new Map();
  #names: Map<string, Set<string>> = new Map();
  #searched: ReadonlySet<string> = new Set();
  #timer: NodeJS.Timeout | undefined;
  #hasRung: boolean = false;
  #wake: (() => void) | undefined;

  /** The directories above a path are watched too, up to the first that holds `root`. */
  constructor(root: string) {
    this.#root = root;
  }

  /** Watches these paths, which need not exist, and every entry of the `searched` directories. */
  set(paths: Iterable<string>, searched: ReadonlySet<string>): void {
    this.#names = new Map();
    this.#searched = searched;
    for (const path of [...paths, ...searched]) this.#addName(path);
    const wanted: Set<string> = new Set([...this.#names.keys(), ...searched]);
    for (const directory of this.#watchers.keys()) if (!wanted.has(directory)) this.#unwatch(directory);
    for (const directory of wanted) this.#watch(directory);
  }

  /** Resolves at the next ring, or at once if there was one since the last call. */
  async next(): Promise<void> {
    if (!this.#hasRung) await new Promise<void>((resolve): void => void (this.#wake = resolve));
    this.#hasRung = false;
  }

  /** Releases whoever waits. */
  close(): void {
    for (const directory of this.#watchers.keys()) this.#unwatch(directory);
    clearTimeout(this.#timer);
    this.#ring();
  }

  #addName(path: string): void {
    if (isInside(path, this.#root)) return;
    const directory: string = dirname(path);
    if (directory === path) return;
    if (!this.#names.has(directory)) this.#addName(directory);
    cached(this.#names, directory, (): Set<string> => new Set()).add(basename(path));
  }

  #watch(directory: string): void {
    const stats: Stats | undefined = attempt(() => fs.statSync(directory, { throwIfNoEntry: false }));
    // A directory that is deleted and made again can get the same inode.
    const identity: string | undefined = stats?.isDirectory() ? `${stats.ino} ${stats.birthtimeMs}` : undefined;
    if (this.#watchers.get(directory)?.identity === identity) return;
    this.#unwatch(directory);
    if (identity === undefined) return;
    try {
      const watcher: FSWatcher = fs.watch(directory, (event: string, name: string | null): void => {
        const isNamed: boolean = name === null || this.#names.get(directory)?.has(name) === true;
        if (isNamed || (event === "rename" && this.#searched.has(directory))) this.#ringIn(SETTLE_MS);
      });
      watcher.on("error", (): void => {
        this.#unwatch(directory);
        this.#ringIn(POLL_MS);
      });
      this.#watchers.set(directory, { identity, watcher });
      // Nothing has told of what happened here until now.
      this.#ringIn(SETTLE_MS);
    } catch (error: unknown) {
      // Out of watches, for one. Each ring leads to another try, so this polls for as long as it fails.
      this.#ringIn(systemCode(error) === "ENOENT" ? SETTLE_MS : POLL_MS);
    }
  }

  #unwatch(directory: string): void {
    this.#watchers.get(directory)?.watcher.close();
    this.#watchers.delete(directory);
  }

  #ringIn(milliseconds: number): void {
    this.#timer ??= setTimeout((): void => this.#ring(), milliseconds);
  }

  #ring(): void {
    this.#timer = undefined;
    this.#hasRung = true;
    this.#wake?.();
  }
}
