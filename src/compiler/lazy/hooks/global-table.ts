// Reaches into the start of a checker, so that its globals can be merged later.
import { ts } from "../../compiler.js";

type SymbolConstructor = new (flags: ts.SymbolFlags, name: string) => ts.Symbol;
type Merge = (symbol: ts.Symbol, name: string) => void;

const { objectAllocator } = ts as typeof ts & { objectAllocator: { getSymbolConstructor: () => SymbolConstructor } };

/** At its start, the checker makes three passes over all files. Each of these is called when its pass reaches one file. */
export interface FileTurns {
  readonly names: () => void;
  readonly globalBlocks: () => void;
  /** It returns the name nodes of the augmentations for the checker to merge. */
  readonly augmentations: () => readonly ts.Node[];
}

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

  /** Adds a declaration as the checker does at its start. It works once the checker has reached a `marker`. */
  merge(name: string, symbol: ts.Symbol): void {
    this.#merge?.(symbol, name);
  }

  /** Returns an empty script for the checker's list of files, which calls `turns` as the checker passes it. */
  marker(turns: FileTurns): ts.SourceFile {
    const tableFor = (onTurn: () => void): object => ({
      get: (): void => {},
      forEach: (merge: Merge): void => {
        this.#merge = merge;
        onTurn();
      },
    });
    const declarations: object[] = [];
    const block: object = {
      flags: ts.NodeFlags.GlobalAugmentation,
      symbol: { declarations, exports: tableFor(turns.globalBlocks) },
    };
    declarations.push(block);
    // The checker goes over this list twice: for the global blocks, and then for the rest.
    const passes: (() => readonly object[])[] = [(): object[] => [{ parent: block }], turns.augmentations];
    const moduleAugmentations: object = {
      length: 1,
      [Symbol.iterator]: (): Iterator<object> => (passes.shift()?.() ?? []).values(),
    };
    return { locals: tableFor(turns.names), moduleAugmentations } as unknown as ts.SourceFile;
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
