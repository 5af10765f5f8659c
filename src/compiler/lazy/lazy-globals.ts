import { cached } from "../../support/lazy.js";
import type { ts } from "../compiler.js";
import { addedSymbolsOf, type GlobalTable, localsOf } from "./hooks.js";
import type { Part } from "./part.js";

interface Waiting {
  readonly part: Part;
  readonly symbolsIn: (file: ts.SourceFile, name: string) => ts.Symbol[];
}

/** Merges a global's declarations into one checker's table when its name is first looked up, in the checker's own order. */
export class LazyGlobals {
  readonly #options: ts.CompilerOptions;
  readonly #waiting: Map<string, Waiting[]> = new Map();
  readonly #loaded: Set<Part> = new Set();
  #table: GlobalTable | undefined;

  constructor(options: ts.CompilerOptions) {
    this.#options = options;
  }

  serve(table: GlobalTable): void {
    this.#table = table;
    table.beforeLookup((name: string): void => this.#settle(name));
    table.beforeListing((): void => {
      for (const name of this.#waiting.keys()) this.#settle(name);
    });
  }

  /** Call this when the checker would merge the parts' top-level declarations. */
  announceNames(parts: readonly Part[]): void {
    for (const part of parts) for (const name of part.names) this.#add(name, { part, symbolsIn: localsOf });
  }

  /** Call this when the checker would merge the parts' `global` blocks. */
  announceAdded(parts: readonly Part[]): void {
    for (const part of parts)
      for (const name of new Set(part.added)) this.#add(name, { part, symbolsIn: addedSymbolsOf });
  }

  /** A loaded declaration can be reached without a lookup, so every global of the part is completed with it. */
  load(part: Part): ts.SourceFile {
    const file: ts.SourceFile = part.load(this.#options);
    if (this.#loaded.has(part)) return file;
    this.#loaded.add(part);
    for (const name of [...part.names, ...part.added]) this.#settle(name);
    return file;
  }

  #add(name: string, waiting: Waiting): void {
    cached(this.#waiting, name, (): Waiting[] => []).push(waiting);
    if (this.#loaded.has(waiting.part) || this.#table?.holds(name)) this.#settle(name);
  }

  #settle(name: string): void {
    const all: Waiting[] | undefined = this.#waiting.get(name);
    if (all === undefined) return;
    this.#waiting.delete(name);
    for (const { part, symbolsIn } of all)
      for (const symbol of symbolsIn(part.load(this.#options), name)) this.#table?.merge(name, symbol);
    for (const { part } of all) this.load(part);
  }
}
