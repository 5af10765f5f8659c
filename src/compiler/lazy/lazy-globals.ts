import type { ts } from "../compiler.js";
import type { GlobalTable } from "./hooks.js";

type Load = () => ts.Symbol | undefined;

/** Merges each global's declarations into a checker's table when its name is first looked up, in the order of their files. */
export class LazyGlobals {
  readonly #table: GlobalTable;
  readonly #waiting: Map<string, Load[]> = new Map();

  constructor(table: GlobalTable) {
    this.#table = table;
    table.beforeLookup((name: string): void => this.#settle(name));
    table.beforeListing((): void => {
      for (const name of this.#waiting.keys()) this.#settle(name);
    });
  }

  add(name: string, load: Load): void {
    const earlier: Load[] | undefined = this.#waiting.get(name);
    if (earlier !== undefined) earlier.push(load);
    else this.#waiting.set(name, [load]);
    // A declaration that is loaded already can be reached without a lookup, so it has to be complete.
    if (this.#table.holds(name)) this.#settle(name);
  }

  #settle(name: string): void {
    const loads: Load[] | undefined = this.#waiting.get(name);
    if (loads === undefined) return;
    this.#waiting.delete(name);
    for (const load of loads) {
      const symbol: ts.Symbol | undefined = load();
      if (symbol !== undefined) this.#table.merge(name, symbol);
    }
  }
}
