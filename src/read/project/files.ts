import { basename, dirname } from "node:path";
import { isStandardFile, LIB_DIRECTORY } from "../../compiler/standard.js";
import { isGeneratedText } from "../../model/output.js";
import { cached, compareText, lazy } from "../../support/collections.js";
import {
  type DirectoryEntry,
  diskObserver,
  entriesOfDirectory,
  kindOfPath,
  type PathKind,
} from "../../support/disk.js";
import { ancestorsOf } from "../../support/paths.js";
import { textOfFile } from "../../support/text-file.js";
import { getLibFiles } from "../../compiler/compiler.js";

/** The directory and the name of a path inside a package. The name is ASCII, so no file system has another form for it. */
const IN_PACKAGE: RegExp = /^(.*\/node_modules\/(?:@[^/]+\/)?[^@/][^/]*(?:\/.+)?)\/([\w$@-][\w$@.-]*)$/;

const standardFiles: () => ReadonlyMap<string, string> = lazy(
  () => new Map(getLibFiles().map(({ fileName, text }) => [`${LIB_DIRECTORY}/${basename(fileName)}`, text])),
);

/** The files as one run sees them: each is read once, and the run's own old output is not there. */
export class Files {
  readonly #texts: Map<string, string | undefined> = new Map();
  readonly #kinds: Map<string, PathKind | undefined> = new Map();
  readonly #entries: Map<string, readonly DirectoryEntry[]> = new Map();
  readonly #byName: Map<string, Map<string, DirectoryEntry>> = new Map();
  readonly #destinations: Set<string> = new Set();
  readonly #assumed: Set<string> = new Set();

  /** Makes the run see a file that is yet to be written. Call this before anything is read. */
  assume(path: string, text: string): void {
    this.#assumed.add(path);
    this.#texts.set(path, text);
    this.#kinds.set(path, "file");
    for (const directory of ancestorsOf(path).slice(1)) this.#kinds.set(directory, "directory");
  }

  /** Tells the cache that the program has loaded this file, which counts then even if it is the run's own output. */
  noteLoaded(path: string, text: string): void {
    if (isGeneratedText(text) && !this.#assumed.has(path))
      diskObserver()?.answered(["usedOutput", path], Buffer.from(text));
  }

  text(path: string): string | undefined {
    if (isStandardFile(path)) return standardFiles().get(path);
    return this.isOldOutput(path) ? undefined : this.#read(path);
  }

  isGenerated(path: string): boolean {
    return isGeneratedText(this.#read(path) ?? "");
  }

  isOldOutput(path: string): boolean {
    return this.#destinations.has(path) && this.isGenerated(path);
  }

  addDestination(path: string): void {
    this.#destinations.add(path);
  }

  /** Returns the files that have been read and were there. */
  pathsRead(): string[] {
    return [...this.#texts.keys()].filter((path) => this.#texts.get(path) !== undefined);
  }

  /** Returns a view with the same texts, which knows no destination yet. */
  copy(): Files {
    const files: Files = new Files();
    for (const path of this.#assumed) files.assume(path, this.#texts.get(path) ?? "");
    for (const [path, text] of this.#texts) files.#texts.set(path, text);
    return files;
  }

  hasRead(path: string): boolean {
    return this.#texts.has(path);
  }

  isFile(path: string): boolean {
    // The text answers for a destination, so that the run does not depend on whether its old output is there.
    return this.#destinations.has(path) ? this.text(path) !== undefined : this.isOnDisk(path);
  }

  /** Unlike `isFile`, this is true of old output too. */
  isOnDisk(path: string): boolean {
    return this.#is("file", path);
  }

  isDirectory(path: string): boolean {
    return this.#is("directory", path);
  }

  entries(directory: string): readonly DirectoryEntry[] {
    return cached(this.#entries, directory, (): readonly DirectoryEntry[] => {
      const found: DirectoryEntry[] = entriesOfDirectory(directory);
      const assumed: string[] = [...this.#assumed].flatMap((path) =>
        dirname(path) === directory ? basename(path) : [],
      );
      const added: string[] = assumed.filter((name) => !found.some((entry) => entry.name === name));
      if (added.length === 0) return found;
      const entries = added.map((name): DirectoryEntry => ({ name, kind: "file", isLink: false }));
      return [...found, ...entries].toSorted((a, b) => compareText(a.name, b.name));
    });
  }

  #is(kind: PathKind, path: string): boolean {
    return cached(this.#kinds, path, () => this.#kindOf(path)) === kind;
  }

  /** Most of the paths that the resolver tries in a package do not exist, and one listing answers for them all. */
  #kindOf(path: string): PathKind | undefined {
    const [, directory, name = ""] = IN_PACKAGE.exec(path) ?? [];
    if (directory === undefined) return kindOfPath(path);
    const listed: Map<string, DirectoryEntry> = cached(this.#byName, directory, () => {
      return new Map(this.entries(directory).map((entry) => [entry.name.toLowerCase(), entry]));
    });
    const entry: DirectoryEntry | undefined = listed.get(name.toLowerCase());
    // Only the disk knows whether it ignores case.
    return entry === undefined || entry.name === name ? entry?.kind : kindOfPath(path);
  }

  #read(path: string): string | undefined {
    return cached(this.#texts, path, () => textOfFile(path));
  }
}

export function namesOfKind(entries: readonly DirectoryEntry[], wanted: PathKind): string[] {
  return entries.filter(({ kind }) => kind === wanted).map(({ name }) => name);
}
