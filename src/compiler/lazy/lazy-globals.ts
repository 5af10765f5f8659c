import { cached } from "../../support/collections.js";
import type { ts } from "../compiler.js";
import { addedSymbolsOf, augmentationsIn, augmentingSymbolsOf, localsOf } from "./hooks/bound-files.js";
import type { FileTurns, GlobalTable } from "./hooks/global-table.js";
import { keysOf, type Part } from "./part.js";

const RELATIVE: RegExp = /^"(?:[./\\]|\w:)/;
const HANDS_ON_EXPORTS: RegExp = /\bexport\s*(?:type\s*)?[=*/]/;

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

  /** Returns what happens when the checker, at its start, gets to the file that has these parts. */
  turnsOf(parts: readonly Part[]): FileTurns {
    return {
      names: (): void => {
        for (const part of parts)
          for (const name of part.contribution.names) this.#add(name, { part, symbolsIn: localsOf });
      },
      globalBlocks: (): void => {
        for (const part of parts)
          for (const name of new Set(part.contribution.added)) this.#add(name, { part, symbolsIn: addedSymbolsOf });
      },
      augmentations: (): ts.Node[] => parts.flatMap((part: Part): ts.Node[] => this.#augment(part)),
    };
  }

  /** A loaded declaration can be reached without a lookup, so every global of the part is completed with it. */
  load(part: Part): ts.SourceFile {
    const file: ts.SourceFile = part.load(this.#options);
    if (this.#loaded.has(part)) return file;
    this.#loaded.add(part);
    for (const name of keysOf(part)) this.#settle(name);
    return file;
  }

  /** Returns the augmentations that the checker has to merge now. The others wait with the modules that they augment. */
  #augment(part: Part): ts.Node[] {
    const names: ReadonlySet<string> = new Set(part.contribution.augmented);
    if (![...names].every((name: string): boolean => this.#isPlainModule(name)))
      return augmentationsIn(this.load(part)).map(({ name }) => name);
    for (const name of names) this.#add(name, { part, symbolsIn: augmentingSymbolsOf });
    return [];
  }

  /** Whether this is a waiting ambient module that holds its own exports, so that to augment it is simply to merge. */
  #isPlainModule(name: string): boolean {
    const all: readonly Waiting[] | undefined = this.#waiting.get(name);
    return all !== undefined && !RELATIVE.test(name) && all.every(({ part }) => !HANDS_ON_EXPORTS.test(part.text));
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
