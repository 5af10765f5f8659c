import { join } from "node:path";
import { ts } from "../../compiler/compiler.js";
import type { Checker } from "../../compiler/internals.js";
import { resolveAlias } from "../../compiler/types.js";
import { WHOLE_MODULE } from "../../model/type-ref.js";
import type { ValueDeclaration } from "../../model/value-type.js";
import { isInPackage, packageOfFile, slashed } from "../../support/paths.js";
import { isTypeOnlyPackage } from "../libraries.js";
import { knownTypeOf } from "./known-types.js";
import { type Presence, RuntimeExports, scriptOf } from "./runtime-exports.js";

/** Declarations can promise values that a package lacks. This decides how, if at all, generated code may name one. */
export class Loadable {
  readonly #checker: Checker;
  readonly #runtime: RuntimeExports = new RuntimeExports();
  readonly #home: string;
  readonly #lacksInterop: boolean;

  constructor(program: ts.Program, checker: Checker) {
    const { module, esModuleInterop, erasableSyntaxOnly }: ts.CompilerOptions = program.getCompilerOptions();
    this.#checker = checker;
    this.#home = join(program.getCurrentDirectory(), "index.js");
    // Before TypeScript 6, such a project compiles a default import to a read of `.default`.
    this.#lacksInterop = module === ts.ModuleKind.CommonJS && esModuleInterop !== true && !erasableSyntaxOnly;
  }

  /** Turns the path that the declarations give to a value of a package into one that exists at run time. */
  pathIn(
    specifier: string,
    module: ts.Symbol,
    path: readonly string[],
    symbol: ts.Symbol,
  ): readonly string[] | undefined {
    const file: string | undefined = fileOf(module);
    const [first] = path;
    if (first === undefined || file === undefined || !isInPackage(file)) return path;
    const known: ValueDeclaration | undefined = this.#declarationOf(symbol);
    if (known?.factory !== undefined || isTypeOnlyPackage(packageOfFile(file))) return undefined;
    const presence = (): Presence => this.#runtime.presenceOf(first, specifier, [file, this.#home]);

    const assigned: ts.Symbol | undefined = module.exports?.get(ts.InternalSymbolName.ExportEquals);
    if (assigned === undefined) {
      const isInDoubt: boolean = known === undefined && first !== "default" && isClass(symbol);
      return isInDoubt && presence() === "absent" ? undefined : path;
    }
    const whole: string = this.#lacksInterop ? WHOLE_MODULE : "default";
    if (first === "default") return [whole, ...path.slice(1)];
    if (resolveAlias(this.#checker, assigned) === symbol) return path;
    const found: Presence = presence();
    if (found === "named") return path;
    // Under ESM, Node offers any other member of a CommonJS module only on its default export.
    return found === "member" || known !== undefined ? [whole, ...path] : undefined;
  }

  /** Whether a value in a global namespace is only a package's way to describe what its module exports. */
  isFalseGlobal(file: string, symbol: ts.Symbol): boolean {
    const name: string | undefined = packageOfFile(file);
    if (name === undefined || this.#declarationOf(symbol)?.namespace !== undefined) return false;
    // Types that have no package of code describe a script or a platform.
    return !slashed(file).includes("/node_modules/@types/") || scriptOf(name, [file, this.#home]) !== undefined;
  }

  #declarationOf(symbol: ts.Symbol): ValueDeclaration | undefined {
    const isType: boolean = (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) !== 0;
    return isType ? knownTypeOf(symbol, this.#checker.getDeclaredTypeOfSymbol(symbol))?.declared : undefined;
  }
}

export function isClass(symbol: ts.Symbol): boolean {
  return (symbol.flags & ts.SymbolFlags.Class) !== 0;
}

function fileOf(module: ts.Symbol): string | undefined {
  return module.declarations?.[0]?.getSourceFile().fileName;
}
