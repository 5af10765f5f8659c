// Most of what a project imports has no part in any model. The checker follows imports and names on demand, so a file
// or a global that is parsed only then gives the same types as one that was parsed at the start.
import { lazy } from "../../support/collections.js";
import type { ts } from "../compiler.js";
import { originalOf } from "./hooks/bound-files.js";
import { type GlobalTable, startChecker } from "./hooks/global-table.js";
import type { LazyFile } from "./lazy-file.js";
import { LazyGlobals } from "./lazy-globals.js";
import { keysOf, type Part } from "./part.js";

type FileTest = (fileName: string, text: string) => boolean;

/** A program, with ways to go over its files that do not parse them all. */
export interface LazyProgram extends ts.Program {
  fileNames(): string[];
  someFile(isWanted: FileTest): boolean;
  /** A script comes as several files of one name. */
  filesWhere(isWanted: FileTest): ts.SourceFile[];
}

/** `program` has been made of the files' fronts, and `fileOf` returns the file behind one. */
export function lazyProgram(program: ts.Program, fileOf: (front: ts.SourceFile) => LazyFile): LazyProgram {
  const { getSourceFile, getTypeChecker, getSemanticDiagnostics }: ts.Program = program;
  const fronts: readonly ts.SourceFile[] = program.getSourceFiles();
  const files: LazyFile[] = fronts.filter((front) => originalOf(front) === front).map(fileOf);
  const globals: LazyGlobals = new LazyGlobals(program.getCompilerOptions());

  const filesAtStart = (table: GlobalTable): ts.SourceFile[] => {
    globals.serve(table);
    return files.flatMap((file: LazyFile): ts.SourceFile[] => {
      const eager: ts.SourceFile[] = file.module() === undefined ? [file.front] : [];
      const parts: Part[] = file.parts().filter((part: Part): boolean => keysOf(part).length > 0);
      return parts.length === 0 ? eager : [...eager, table.marker(globals.turnsOf(parts))];
    });
  };
  const checker: () => ts.TypeChecker = lazy(() => startChecker(program, getTypeChecker, filesAtStart));
  const parsed = (file: LazyFile): ts.SourceFile => {
    const module: Part | undefined = file.module();
    return module === undefined ? file.front : globals.load(module);
  };
  const wanted = (isWanted: FileTest): LazyFile[] => files.filter(({ front, text }) => isWanted(front.fileName, text));

  return Object.assign(program, {
    getTypeChecker: checker,
    getSemanticDiagnostics: (file?: ts.SourceFile): readonly ts.Diagnostic[] => {
      // The program would start a checker of its own accord, without the table.
      checker();
      return getSemanticDiagnostics(file);
    },
    getSourceFile: (path: string): ts.SourceFile | undefined => {
      const front: ts.SourceFile | undefined = getSourceFile(path);
      return front && parsed(fileOf(originalOf(front)));
    },
    getSourceFiles: (): readonly ts.SourceFile[] => files.map(parsed),
    fileNames: (): string[] => fronts.map(({ fileName }) => fileName),
    someFile: (isWanted: FileTest): boolean => wanted(isWanted).length > 0,
    filesWhere: (isWanted: FileTest): ts.SourceFile[] => [
      ...new Set(wanted(isWanted).flatMap((file) => [parsed(file), ...file.parts().map((part) => globals.load(part))])),
    ],
  });
}
