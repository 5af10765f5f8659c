import fs from "node:fs";
import { join } from "node:path";
import { findUp } from "../support/paths.js";
import { removeAbandoned, temporaryPath } from "../write/temporary.js";
import { digestOf } from "./recorder.js";

const MAX_ENTRIES: number = 64;
const ENTRY_ENDING: string = ".run";

/** Texts by key, in a directory that may be damaged, read-only or in use by another run. Nothing here throws. */
export class Store {
  readonly #directory: string;

  private constructor(directory: string) {
    this.#directory = directory;
  }

  /** Returns the store of the nearest node_modules, if there is one. */
  static near(cwd: string): Store | undefined {
    const modules: string | undefined = findUp(cwd, "node_modules");
    return modules === undefined ? undefined : new Store(join(modules, ".cache", "datamapper"));
  }

  /** Returns undefined unless the entry is whole, and was written by the same `version`. */
  read(key: string, version: string): string | undefined {
    try {
      const stored: string = fs.readFileSync(this.#pathOf(key), "utf8");
      const lineEnd: number = stored.indexOf("\n");
      const text: string = stored.slice(lineEnd + 1);
      return stored.slice(0, lineEnd) === digestOf(version + key + text) ? text : undefined;
    } catch {
      return undefined;
    }
  }

  write(key: string, version: string, text: string): void {
    try {
      fs.mkdirSync(this.#directory, { recursive: true });
      // A rename is atomic, so another run reads a whole entry or none.
      const temporary: string = temporaryPath(this.#directory);
      fs.writeFileSync(temporary, `${digestOf(version + key + text)}\n${text}`);
      fs.renameSync(temporary, this.#pathOf(key));
      this.#prune();
    } catch {
      // The next run does the whole work again, which is all that a missing entry costs.
    }
  }

  #pathOf(key: string): string {
    return join(this.#directory, digestOf(key) + ENTRY_ENDING);
  }

  #prune(): void {
    removeAbandoned(this.#directory);
    const oldest = fs
      .readdirSync(this.#directory)
      .filter((name: string): boolean => name.endsWith(ENTRY_ENDING))
      .map((name: string): string => join(this.#directory, name))
      .map((path: string) => ({ path, written: fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0 }))
      .sort((left, right) => right.written - left.written)
      .slice(MAX_ENTRIES);
    for (const { path } of oldest) fs.rmSync(path, { force: true });
  }
}
