import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { isStandardFile, LIB_DIRECTORY } from "../../compiler/standard.js";
import { isGeneratedText } from "../../model/output.js";
import { cached, lazy } from "../../support/lazy.js";
import { decodeText } from "../../support/text-file.js";
import { getLibFiles } from "../../compiler/compiler.js";

const standardFiles: () => ReadonlyMap<string, string> = lazy(
  () => new Map(getLibFiles().map(({ fileName, text }) => [`${LIB_DIRECTORY}/${basename(fileName)}`, text])),
);

/** The files as one run sees them: each is read once, and the run's own old output is not there. */
export class Files {
  readonly #texts: Map<string, string | undefined> = new Map();
  readonly #destinations: Set<string> = new Set();
  readonly #sought: Set<string> = new Set();
  /** The directories whose entries the run has listed. */
  readonly listed: Set<string> = new Set();
  /** The directories below which a glob or a tsconfig has picked files. */
  readonly trees: Set<string> = new Set();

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

  /** Every path that the run has read or tried to. */
  paths(): string[] {
    return [...this.#texts.keys()];
  }

  /** Passes on whether a path exists, and remembers it if not: its appearing could change the result. */
  noting(path: string, exists: boolean): boolean {
    if (!exists) this.#sought.add(path);
    return exists;
  }

  /** Every path that the run has looked for in vain. */
  missing(): string[] {
    return [...this.#sought, ...this.paths().filter((path: string): boolean => this.#texts.get(path) === undefined)];
  }

  #read(path: string): string | undefined {
    return cached(this.#texts, path, (): string | undefined => {
      try {
        return decodeText(readFileSync(path));
      } catch {
        return undefined;
      }
    });
  }
}
