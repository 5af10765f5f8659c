// The undeclared members that a lazy program rests on. test/lazy-program.test.ts fails when an upgrade changes one.
import { ts } from "../compiler.js";

/** What a program and the binder add to a parsed file. */
interface ProgramFile extends ts.SourceFile {
  readonly externalModuleIndicator?: unknown;
  readonly moduleAugmentations: readonly unknown[];
  readonly locals?: Map<string, ts.Symbol>;
  readonly redirectInfo?: { readonly redirectTarget: ts.SourceFile };
}

type SymbolConstructor = new (flags: ts.SymbolFlags, name: string) => ts.Symbol;
type Merge = (symbol: ts.Symbol, name: string) => void;

const { bindSourceFile, objectAllocator } = ts as typeof ts & {
  bindSourceFile(file: ts.SourceFile, options: ts.CompilerOptions): void;
  objectAllocator: { getSymbolConstructor: () => SymbolConstructor };
};

/** The fields that a program sets on each file that it takes. */
const SET_BY_PROGRAM: readonly string[] = [
  "fileName",
  "path",
  "resolvedPath",
  "originalFileName",
  "packageJsonLocations",
  "packageJsonScope",
  "imports",
  "ambientModuleNames",
];

/** A checker's table of globals, where it also keeps the ambient modules. */
export class GlobalTable {
  readonly #symbols: Map<string, ts.Symbol>;
  #merge: Merge | undefined;

  constructor(symbols: Map<string, ts.Symbol>) {
    this.#symbols = symbols;
  }

  beforeLookup(prepare: (name: string) => void): void {
    const { get, has } = Map.prototype;
    const symbols: Map<string, ts.Symbol> = this.#symbols;
    symbols.get = (name: string): ts.Symbol | undefined => (prepare(name), get.call(symbols, name));
    symbols.has = (name: string): boolean => (prepare(name), has.call(symbols, name));
  }

  /** `entries` is left out: the checker calls it only to search for aliases, and no waiting statement is one. */
  beforeListing(prepare: () => void): void {
    for (const method of ["forEach", "keys", "values", Symbol.iterator] as const) {
      const value = (...args: unknown[]): unknown => (
        prepare(),
        Reflect.apply(Map.prototype[method], this.#symbols, args)
      );
      Object.defineProperty(this.#symbols, method, { value });
    }
  }

  /** Asks without a lookup. */
  holds(name: string): boolean {
    return Map.prototype.has.call(this.#symbols, name);
  }

  /** Adds a declaration as the checker does at its start. It works from the first marker's turn on. */
  merge(name: string, symbol: ts.Symbol): void {
    this.#merge?.(symbol, name);
  }

  /** Returns an empty script for the checker's list of files, which calls `onTurn` when its globals are merged. */
  marker(onTurn: () => void): ts.SourceFile {
    const forEach = (merge: Merge): void => {
      this.#merge = merge;
      onTurn();
    };
    return { locals: { get: (): void => {}, forEach }, moduleAugmentations: [] } as unknown as ts.SourceFile;
  }
}

/** Starts a program's checker. `filesAtStart` gets its table, and returns the files that it is to bind and merge. */
export function startChecker(
  program: ts.Program,
  start: () => ts.TypeChecker,
  filesAtStart: (table: GlobalTable) => readonly ts.SourceFile[],
): ts.TypeChecker {
  const [{ getSymbolConstructor }, { getSourceFiles }] = [objectAllocator, program];
  const Plain: SymbolConstructor = getSymbolConstructor();
  let globalThisSymbol: ts.Symbol | undefined;
  let files: readonly ts.SourceFile[] | undefined;
  // The table is private to the checker, but it is also the exports of the symbol that it makes for globalThis.
  function Noting(flags: ts.SymbolFlags, name: string): ts.Symbol {
    const symbol: ts.Symbol = new Plain(flags, name);
    if (name === "globalThis") globalThisSymbol ??= symbol;
    return symbol;
  }
  objectAllocator.getSymbolConstructor = (): SymbolConstructor => {
    objectAllocator.getSymbolConstructor = getSymbolConstructor;
    return Noting as unknown as SymbolConstructor;
  };
  program.getSourceFiles = (): readonly ts.SourceFile[] =>
    (files ??= filesAtStart(new GlobalTable(globalThisSymbol?.exports as unknown as Map<string, ts.Symbol>)));
  try {
    return start();
  } finally {
    objectAllocator.getSymbolConstructor = getSymbolConstructor;
    program.getSourceFiles = getSourceFiles;
  }
}

/** Makes `file` take the place that a program has given to `front`, and binds it. */
export function boundLike(front: ts.SourceFile, file: ts.SourceFile, options: ts.CompilerOptions): ts.SourceFile {
  if ((file as ProgramFile).locals !== undefined) return file;
  if (file !== front) {
    for (const key of SET_BY_PROGRAM) Reflect.set(file, key, Reflect.get(front, key));
    Reflect.set(file, "moduleAugmentations", []);
  }
  bindSourceFile(file, options);
  return file;
}

/** Whether a file that a program has taken is a module that adds nothing to the globals or to another module. */
export function isModuleOnItsOwn(file: ts.SourceFile): boolean {
  const { externalModuleIndicator, moduleAugmentations, flags }: ProgramFile = file as ProgramFile;
  return (
    externalModuleIndicator !== undefined &&
    moduleAugmentations.length === 0 &&
    (flags & ts.NodeFlags.JavaScriptFile) === 0 &&
    !file.statements.some(ts.isNamespaceExportDeclaration)
  );
}

/** A second copy of one version of a package stands for the first. */
export function originalOf(file: ts.SourceFile): ts.SourceFile {
  return (file as ProgramFile).redirectInfo?.redirectTarget ?? file;
}

export function localOf(script: ts.SourceFile, name: string): ts.Symbol | undefined {
  return (script as ProgramFile).locals?.get(name);
}
