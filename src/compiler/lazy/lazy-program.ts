// Most of what a project imports has no part in any model. The checker follows imports and names on demand, so a file
// or a global that is parsed at that moment gives the same types as one that was parsed at the start.
import { lazy } from "../../support/lazy.js";
import { ts } from "../compiler.js";
import { type GlobalTable, localOf, originalOf, startChecker } from "./hooks.js";
import type { LazyFile } from "./lazy-file.js";
import { LazyGlobals } from "./lazy-globals.js";

type FileTest = (fileName: string, text: string) => boolean;

/** A program, with ways to go over its files that do not parse them all. */
export interface LazyProgram extends ts.Program {
  fileNames(): string[];
  someFile(isWanted: FileTest): boolean;
  filesWhere(isWanted: FileTest): ts.SourceFile[];
}

/** `program` has been made of the files' fronts, and `fileOf` returns the file behind one. */
export function lazyProgram(program: ts.Program, fileOf: (front: ts.SourceFile) => LazyFile): LazyProgram {
  const { getSourceFile, getTypeChecker, getSemanticDiagnostics }: ts.Program = program;
  const options: ts.CompilerOptions = program.getCompilerOptions();
  const fronts: readonly ts.SourceFile[] = program.getSourceFiles();
  const distinct: ts.SourceFile[] = fronts.filter((front) => originalOf(front) === front);

  const filesAtStart = (table: GlobalTable): ts.SourceFile[] => {
    const globals: LazyGlobals = new LazyGlobals(table);
    const announce = (file: LazyFile): void => {
      for (const name of file.globalNames()) globals.add(name, () => localOf(file.piece(name, options), name));
    };
    return distinct
      .filter((front) => !fileOf(front).isModule())
      .flatMap((front): ts.SourceFile[] => [front, table.marker(() => announce(fileOf(front)))]);
  };
  const checker: () => ts.TypeChecker = lazy(() => startChecker(program, getTypeChecker, filesAtStart));

  return Object.assign(program, {
    getTypeChecker: checker,
    getSemanticDiagnostics: (file?: ts.SourceFile): readonly ts.Diagnostic[] => {
      // The program would start a checker of its own accord, without the table.
      checker();
      return getSemanticDiagnostics(file);
    },
    getSourceFile: (path: string): ts.SourceFile | undefined => {
      const front: ts.SourceFile | undefined = getSourceFile(path);
      return front && fileOf(originalOf(front)).parsed(options);
    },
    getSourceFiles: (): readonly ts.SourceFile[] => distinct.map((front) => fileOf(front).parsed(options)),
    fileNames: (): string[] => fronts.map(({ fileName }) => fileName),
    someFile: (isWanted: FileTest): boolean => distinct.some((front) => isWanted(front.fileName, fileOf(front).text)),
    filesWhere: (isWanted: FileTest): ts.SourceFile[] =>
      distinct
        .filter((front) => isWanted(front.fileName, fileOf(front).text))
        .map(fileOf)
        .flatMap((file): ts.SourceFile[] => [
          file.parsed(options),
          ...[...file.globalNames()].map((name: string): ts.SourceFile => {
            // The lookup merges the piece with the name's other declarations.
            checker().resolveName(name, undefined, ts.SymbolFlags.All, false);
            return file.piece(name, options);
          }),
        ]),
  });
}
