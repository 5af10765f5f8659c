import type { Project as MorphProject, SourceFile } from "ts-morph";
import { ts } from "../compiler/compiler.js";
import { morph } from "../compiler/morph.js";
import { messageOf } from "../compiler/types.js";
import type { Tsconfig } from "../read/project/tsconfig.js";
import { cached } from "../support/collections.js";

export interface TypeFault {
  readonly file: ts.SourceFile;
  readonly start: number;
  readonly message: string;
}

/** The files of one tsconfig. They are read with `strictNullChecks`, and checked as the project itself checks them. */
export class Workspace {
  readonly tsconfig: Tsconfig;
  readonly isLoose: boolean;
  readonly #project: MorphProject;
  /** The texts on disk of the files that have been changed here. A new file has none. */
  readonly #originals: Map<string, string | undefined> = new Map();
  readonly #knownFaults: Map<string, string[]> = new Map();
  #shown: ReadonlyMap<string, string> = new Map();

  constructor(tsconfig: Tsconfig, isLoose: boolean, files: readonly string[]) {
    this.tsconfig = tsconfig;
    this.isLoose = isLoose;
    const { options } = tsconfig;
    // Before TypeScript 6, no check was on unless the project asked for it.
    const compilerOptions: ts.CompilerOptions = { strict: !isLoose, ...options };
    this.#project = new morph.Project({ compilerOptions, skipFileDependencyResolution: true });
    this.add([...files, ...[...tsconfig.fileNames].filter((file) => /\.d\.[cm]?ts$/.test(file))]);
  }

  get checker(): ts.TypeChecker {
    return this.#project.getTypeChecker().compilerObject;
  }

  add(files: readonly string[]): void {
    for (const file of files) this.#project.addSourceFileAtPathIfExists(file);
  }

  sourceFile(path: string): ts.SourceFile | undefined {
    return this.#project.getProgram().compilerObject.getSourceFile(path);
  }

  /** Ends the reading. From here on, types are as loose as the project has them. */
  startChecking(): void {
    if (this.isLoose)
      this.#project.compilerOptions.set({ strictNullChecks: false, strictPropertyInitialization: false });
  }

  /** Returns the type errors that these files have with the texts, and do not have on disk. */
  newFaults(texts: ReadonlyMap<string, string>, files: readonly string[]): TypeFault[] {
    this.#show(texts);
    const found: [string, TypeFault[]][] = files.map((file) => [file, this.#faultsIn(file)]);
    const unknown: string[] = found.flatMap(([file, own]) =>
      own.length > 0 && !this.#knownFaults.has(file) ? file : [],
    );
    if (unknown.length > 0) this.#show(new Map());
    for (const file of unknown)
      this.#knownFaults.set(
        file,
        this.#faultsIn(file).map(({ message }) => message),
      );
    return found.flatMap(([file, faults]): TypeFault[] => {
      const known: string[] = [...(this.#knownFaults.get(file) ?? [])];
      return faults.filter(({ message }) => !known.includes(message) || void known.splice(known.indexOf(message), 1));
    });
  }

  #faultsIn(path: string): TypeFault[] {
    const program: ts.Program = this.#project.getProgram().compilerObject;
    const file: ts.SourceFile | undefined = program.getSourceFile(path);
    if (file === undefined) return [];
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
      .filter(({ category }) => category === ts.DiagnosticCategory.Error)
      .map((error) => ({ file, start: error.start ?? 0, message: messageOf(error) }));
  }

  #show(texts: ReadonlyMap<string, string>): void {
    for (const path of new Set([...this.#shown.keys(), ...texts.keys()])) {
      if (this.#shown.get(path) === texts.get(path)) continue;
      const original = cached(this.#originals, path, () =>
        this.#project.addSourceFileAtPathIfExists(path)?.getFullText(),
      );
      const text: string | undefined = texts.get(path) ?? original;
      const file: SourceFile | undefined = this.#project.getSourceFile(path);
      if (file !== undefined) this.#project.removeSourceFile(file);
      if (text !== undefined) this.#project.createSourceFile(path, text, { overwrite: true });
    }
    this.#shown = texts;
  }
}
