import type { Checker } from "../../compiler/internals.js";
import { declaredName, resolveAlias } from "../../compiler/types.js";
import { cached } from "../../support/collections.js";
import { ts } from "../../compiler/compiler.js";
import type { Meaning } from "./context.js";

interface Export {
  /** The export's name, then those of the namespace members. */
  readonly path: readonly string[];
  readonly target: ts.Symbol;
  readonly typeOnly: boolean;
}

const MAX_NAMESPACE_DEPTH: number = 4;

/** Finds under which name a module exports a declaration. */
export class ModuleExports {
  readonly #checker: Checker;
  readonly #byModule: Map<ts.Symbol, Map<ts.Symbol | string, Export[]>> = new Map();

  constructor(checker: Checker) {
    this.#checker = checker;
  }

  pathTo(module: ts.Symbol, symbol: ts.Symbol, meaning: Meaning): readonly string[] | undefined {
    const index = cached(this.#byModule, module, () => this.#index(module));
    const name: string = declaredName(symbol);
    const twins: Export[] = (index.get(name) ?? []).filter(({ target }) => this.#standsFor(target, symbol, meaning));
    return [...twins, ...(index.get(symbol) ?? [])].find(({ typeOnly }) => meaning === "type" || !typeOnly)?.path;
  }

  /** The export of that name; else the default export, if that is how it is declared. */
  named(module: ts.Symbol, name: string): { readonly exported: string; readonly target: ts.Symbol } | undefined {
    const checker: Checker = this.#checker;
    const direct: ts.Symbol | undefined = checker.tryGetMemberInModuleExports(name, module);
    if (direct !== undefined) return { exported: name, target: resolveAlias(checker, direct) };
    const fallback: ts.Symbol | undefined = defaultSymbolOf(module);
    const target: ts.Symbol | undefined = fallback && resolveAlias(checker, fallback);
    return target !== undefined && declaredName(target) === name ? { exported: "default", target } : undefined;
  }

  /** `export const Money = runtime.Money` and `export type Money = runtime.Money` hand on a class too. */
  #standsFor(target: ts.Symbol, symbol: ts.Symbol, meaning: Meaning): boolean {
    if (target === symbol) return true;
    const checker: Checker = this.#checker;
    if (meaning === "value") {
      return (
        (target.flags & ts.SymbolFlags.Variable) !== 0 &&
        checker.getTypeOfSymbol(target) === checker.getTypeOfSymbol(symbol)
      );
    }
    const isAlias: boolean = (target.flags & ts.SymbolFlags.TypeAlias) !== 0;
    return isAlias && checker.getDeclaredTypeOfSymbol(target) === checker.getDeclaredTypeOfSymbol(symbol);
  }

  /** Indexes the module's exports by their symbol and by their last name. Shallower ones come first. */
  #index(module: ts.Symbol): Map<ts.Symbol | string, Export[]> {
    const checker: Checker = this.#checker;
    const index: Map<ts.Symbol | string, Export[]> = new Map();
    const queue: Export[] = [{ path: [], target: module, typeOnly: false }];
    const entered: Set<ts.Symbol> = new Set([module]);
    for (const owner of queue) {
      const assigned: ts.Symbol | undefined = owner.target.exports?.get(ts.InternalSymbolName.ExportEquals);
      for (const symbol of [...checker.getExportsOfModule(owner.target), ...(assigned ? [assigned] : [])]) {
        const name: string = symbol === assigned ? "default" : symbol.name;
        const isAlias: boolean = (symbol.flags & ts.SymbolFlags.Alias) !== 0;
        const found: Export = {
          path: [...owner.path, name],
          target: resolveAlias(checker, symbol),
          typeOnly: owner.typeOnly || (isAlias && checker.getTypeOnlyAliasDeclaration(symbol) !== undefined),
        };
        for (const key of [found.target, name]) cached(index, key, (): Export[] => []).push(found);
        const isNamespace: boolean = (found.target.flags & ts.SymbolFlags.Module) !== 0;
        if (!isNamespace || entered.has(found.target) || found.path.length >= MAX_NAMESPACE_DEPTH) continue;
        entered.add(found.target);
        queue.push(found);
      }
    }
    return index;
  }
}

function defaultSymbolOf(module: ts.Symbol): ts.Symbol | undefined {
  return module.exports?.get(ts.InternalSymbolName.Default) ?? module.exports?.get(ts.InternalSymbolName.ExportEquals);
}
