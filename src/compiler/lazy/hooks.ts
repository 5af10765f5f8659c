// The undeclared members that a lazy program rests on. test/shortcuts/lazy-program.test.ts fails when an upgrade changes one.
import { lazy } from "../../support/lazy.js";
import { ts } from "../compiler.js";
import { nodesIn } from "../types.js";
import type { SkimmedImport } from "./skim.js";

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

/** At its start, the checker goes over all files three times, and merges these in turn. */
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

  /** Adds a declaration as the checker does at its start. It works from the first marker's turn on. */
  merge(name: string, symbol: ts.Symbol): void {
    this.#merge?.(symbol, name);
  }

  /** Returns an empty script for the checker's list of files, which takes a file's turns in its place. */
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
    const passes: (() => readonly object[])[] = [() => [{ parent: block }], turns.augmentations];
    const moduleAugmentations = { length: 1, [Symbol.iterator]: () => (passes.shift()?.() ?? []).values() };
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

export function localsOf(script: ts.SourceFile, name: string): ts.Symbol[] {
  const symbol: ts.Symbol | undefined = (script as ProgramFile).locals?.get(name);
  return symbol === undefined ? [] : [symbol];
}

/** Returns what the file's `global` blocks declare under the name: those of a module, or of a script's ambient modules. */
export function addedSymbolsOf(file: ts.SourceFile, name: string): ts.Symbol[] {
  const candidates: ts.ModuleDeclaration[] = ts.isExternalModule(file)
    ? modulesIn(file)
    : modulesIn(file).flatMap((outer) => (ts.isStringLiteral(outer.name) ? modulesIn(outer.body) : []));
  const blocks = candidates.filter(({ flags }) => flags & ts.NodeFlags.GlobalAugmentation).map(boundSymbolOf);
  return [...new Set(blocks)].flatMap(({ exports }) => exports?.get(name as ts.__String) ?? []);
}

export function augmentationsIn(module: ts.SourceFile): ts.ModuleDeclaration[] {
  return modulesIn(module).filter(({ name }) => ts.isStringLiteral(name));
}

/** `name` has the quotes that the table of globals gives it. */
export function augmentingSymbolsOf(module: ts.SourceFile, name: string): ts.Symbol[] {
  const blocks: ts.ModuleDeclaration[] = augmentationsIn(module).filter((block) => `"${block.name.text}"` === name);
  return [...new Set(blocks.map(boundSymbolOf))];
}

function modulesIn(node: ts.Node | undefined): ts.ModuleDeclaration[] {
  const hasStatements = node !== undefined && (ts.isSourceFile(node) || ts.isModuleBlock(node));
  return hasStatements ? node.statements.filter(ts.isModuleDeclaration) : [];
}

function boundSymbolOf(node: ts.Node): ts.Symbol {
  return (node as ts.Node & { symbol: ts.Symbol }).symbol;
}

/** A declaration file with one import of each form. The parser costs more to start than a copy of this does. */
const template: () => ts.SourceFile = lazy(() =>
  ts.createSourceFile(
    "front.d.ts",
    'import "";import _ = require("");type _ = import("");',
    ts.ScriptTarget.Latest,
    true,
  ),
);
const literals: () => readonly ts.Node[] = lazy(() =>
  nodesIn(template())
    .filter(ts.isStringLiteral)
    .sort((left, right) => left.pos - right.pos),
);
const FORMS: readonly SkimmedImport["form"][] = ["statement", "require", "type"];

/** Returns a declaration file that a program takes for a module with these imports. */
export function withImports(
  fileName: string,
  { impliedNodeFormat }: ts.CreateSourceFileOptions,
  skimmed: readonly SkimmedImport[],
): ts.SourceFile {
  // A program follows the imports in types last.
  const imports = [
    ...skimmed.filter(({ form }) => form !== "type"),
    ...skimmed.filter(({ form }) => form === "type"),
  ].map(({ specifier, form }) => ({ ...literals()[FORMS.indexOf(form)], text: specifier }));
  return {
    ...template(),
    fileName,
    impliedNodeFormat,
    imports,
    moduleAugmentations: [],
    ambientModuleNames: [],
  } as ts.SourceFile;
}

/** What a program has found for the imports of its files. */
export interface Resolutions {
  getResolvedModule(
    file: ts.SourceFile,
    specifier: string,
    mode: ts.ResolutionMode,
  ): ts.ResolvedModuleWithFailedLookupLocations | undefined;
  forEachResolvedModule(visit: (resolution: ts.ResolvedModuleWithFailedLookupLocations) => void): void;
}

export function resolutionsOf(program: ts.Program): Resolutions {
  return program as ts.Program & Resolutions;
}
