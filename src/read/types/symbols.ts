import { checkerOf } from "../../compiler/internals.js";
import type { Checker } from "../../compiler/internals.js";
import type { LazyProgram } from "../../compiler/lazy/lazy-program.js";
import { isStandardFile } from "../../compiler/standard.js";
import { declaredName } from "../../compiler/types.js";
import { isIdentifier, type SymbolOrigin, type SymbolRef } from "../../model/type-ref.js";
import { cached, compareText } from "../../support/collections.js";
import { CONVERTS_DIRECTORY } from "../../support/package-root.js";
import { isInPackage, isInside } from "../../support/paths.js";
import { ts } from "../../compiler/compiler.js";
import type { Reach } from "../project/reach.js";
import type { PackageEntry } from "../project/resolver.js";
import type { Meaning } from "./context.js";
import { ModuleExports } from "./exports.js";
import { isClass, Loadable } from "./loadable.js";

/** A module that generated code could import. */
interface Door {
  readonly origin: SymbolOrigin;
  readonly module: ts.Symbol | undefined;
}

/** Decides where generated code imports a declaration from. */
export class Symbols {
  readonly exports: ModuleExports;
  /** Once it is true, any file of the program may have had a part in an answer. */
  hasSearchedAllFiles: boolean = false;
  readonly #program: LazyProgram;
  readonly #checker: Checker;
  readonly #reach: Reach;
  readonly #loadable: Loadable;
  readonly #refs: Record<Meaning, Map<ts.Symbol, SymbolRef | undefined>> = { type: new Map(), value: new Map() };

  constructor(program: LazyProgram, reach: Reach) {
    this.#program = program;
    this.#checker = checkerOf(program);
    this.#reach = reach;
    this.#loadable = new Loadable(program, this.#checker);
    this.exports = new ModuleExports(this.#checker);
  }

  refOf(symbol: ts.Symbol, meaning: Meaning): SymbolRef | undefined {
    return cached(this.#refs[meaning], symbol, (): SymbolRef | undefined => {
      for (const declaration of symbol.declarations ?? []) {
        const found: SymbolRef | undefined = this.#refBy(declaration, this.#checker.getMergedSymbol(symbol), meaning);
        if (found !== undefined) return found;
      }
      return undefined;
    });
  }

  moduleOf({ specifier, file }: Partial<PackageEntry>): ts.Symbol | undefined {
    const source: ts.SourceFile | undefined = file === undefined ? undefined : this.#program.getSourceFile(file);
    const own: ts.Symbol | undefined = source && this.#checker.getSymbolAtLocation(source);
    if (own !== undefined || specifier === undefined) return own;
    return this.#checker.tryFindAmbientModule(specifier);
  }

  /** Whether a module of the package that the project imports exports the type, under this name or in a namespace. */
  isExportOf(packageName: string, symbol: ts.Symbol, exportName: string): boolean {
    const entries: PackageEntry[] = [...this.#reach.direct, ...this.#reach.indirect];
    return entries
      .filter(({ specifier }) => specifier === packageName || specifier.startsWith(`${packageName}/`))
      .some((entry): boolean => {
        const module: ts.Symbol | undefined = this.moduleOf(entry);
        const path: readonly string[] | undefined = module && this.exports.pathTo(module, symbol, "type");
        return path !== undefined && [path.join("."), path.at(-1)].includes(exportName);
      });
  }

  /** Whether the project reaches the file by a package's name. */
  isForeign(file: string): boolean {
    return this.#reach.isForeign(file);
  }

  #refBy(declaration: ts.Declaration, symbol: ts.Symbol, meaning: Meaning): SymbolRef | undefined {
    const namespaces: string[] = [];
    let container: ts.Node = ts.isVariableDeclaration(declaration)
      ? declaration.parent.parent.parent
      : declaration.parent;
    while (container !== undefined && !ts.isSourceFile(container)) {
      if (ts.isModuleDeclaration(container)) {
        if (container.flags & ts.NodeFlags.GlobalAugmentation)
          return this.#refInGlobal(declaration, namespaces, symbol, meaning);
        if (ts.isStringLiteral(container.name)) return this.#refInAmbient(container.name, symbol, meaning);
        namespaces.unshift(container.name.text);
      } else if (!ts.isModuleBlock(container)) {
        return undefined;
      }
      container = container.parent;
    }
    if (container === undefined) return undefined;
    if (!ts.isExternalModule(container)) return this.#refInGlobal(declaration, namespaces, symbol, meaning);
    return this.#refInFile(container.fileName, symbol, meaning);
  }

  /** A package may declare as global what only its module has at run time. */
  #refInGlobal(
    node: ts.Node,
    namespaces: readonly string[],
    symbol: ts.Symbol,
    meaning: Meaning,
  ): SymbolRef | undefined {
    const global: SymbolRef = globalRef([...namespaces, symbol.name]);
    const { fileName } = node.getSourceFile();
    const isNested: boolean = namespaces.length > 0;
    if (meaning === "type" || !(isNested || isClass(symbol)) || !this.#loadable.isFalseGlobal(fileName, symbol))
      return global;
    return this.#firstRef(this.#doorsTo(fileName, meaning), symbol, meaning) ?? (isNested ? undefined : global);
  }

  #refInAmbient(name: ts.StringLiteral, symbol: ts.Symbol, meaning: Meaning): SymbolRef | undefined {
    const module: ts.Symbol | undefined = this.#checker.getSymbolAtLocation(name);
    const file: ts.SourceFile | undefined = module?.declarations?.find(ts.isSourceFile);
    if (file !== undefined) return this.#refInFile(file.fileName, symbol, meaning);
    return this.#firstRef([{ origin: { kind: "package", specifier: name.text }, module }], symbol, meaning);
  }

  #firstRef(doors: Iterable<Door>, symbol: ts.Symbol, meaning: Meaning): SymbolRef | undefined {
    for (const { origin, module } of doors) {
      const path: readonly string[] | undefined = module && this.exports.pathTo(module, symbol, meaning);
      const [exported, ...members] =
        (module && path && meaning === "value" && origin.kind === "package"
          ? this.#loadable.pathIn(origin.specifier, module, path, symbol)
          : path) ?? [];
      if (exported === undefined) continue;
      const own: string = members.length === 0 ? declaredName(symbol) : "Module";
      const name: string =
        exported !== "default" && isIdentifier(exported) ? exported : own === "default" ? "Default" : own;
      return { origin, exported, name, members };
    }
    return undefined;
  }

  /** Yields the modules to import from: first the file or its package, then any module that exports it again. */
  *#doorsTo(file: string, meaning: Meaning): Iterable<Door> {
    const door = (entry: PackageEntry): Door => ({
      origin: { kind: "package", specifier: entry.specifier },
      module: this.moduleOf(entry),
    });
    const { direct, indirect } = this.#reach;
    yield* this.#reach.into(file, direct).map(door);
    if (!this.isForeign(file)) return yield this.#fileDoor(file);
    yield* direct.map(door);
    // A type can still be written by way of the one that holds it.
    if (meaning === "type") return;
    yield* this.#reach.into(file, indirect).map(door);
    if (!isInPackage(file)) return yield this.#fileDoor(file);
    this.hasSearchedAllFiles = true;
    const paths: string[] = this.#program.fileNames();
    const own: string[] = paths.filter(
      (path) => !isInPackage(path) && !isStandardFile(path) && !isInside(CONVERTS_DIRECTORY, path),
    );
    yield* own
      .sort((a, b) => a.split("/").length - b.split("/").length || compareText(a, b))
      .map((path) => this.#fileDoor(path));
  }

  /** A package of the workspace may hold a destination too, which must not import it by its own name. */
  #refInFile(file: string, symbol: ts.Symbol, meaning: Meaning): SymbolRef | undefined {
    const ref: SymbolRef | undefined = this.#firstRef(this.#doorsTo(file, meaning), symbol, meaning);
    const directory: string | undefined = this.#reach.directoryOf(file);
    if (ref?.origin.kind !== "package" || isInPackage(file) || directory === undefined) return ref;
    const near: SymbolRef | undefined = this.#firstRef([this.#fileDoor(file)], symbol, meaning);
    if (near === undefined || near.members.join() !== ref.members.join()) return ref;
    return { ...ref, origin: { ...ref.origin, within: { directory, path: file, exported: near.exported } } };
  }

  #fileDoor(path: string): Door {
    return { origin: { kind: "file", path }, module: this.moduleOf({ file: path }) };
  }
}

function globalRef([exported = "", ...members]: readonly string[]): SymbolRef {
  return { origin: { kind: "global" }, exported, name: exported, members };
}
