import type { Opening } from "../../model/dependencies.js";
import { cached } from "../../support/collections.js";
import { isInPackage, isTypeScriptFile } from "../../support/paths.js";
import { nearest } from "../../model/suggest.js";
import type { Files } from "./files.js";
import { ANY_NAME, mayBeAmbient, type Outline, parseOutline, possibleNames } from "./outline.js";
import type { Listing } from "./sources.js";

/** Picks the files that the compiler gets. */
export class Survey {
  readonly #files: Files;
  readonly #indexes: Map<Listing, Map<string, string[]>> = new Map();
  readonly #outlines: Map<string, Outline> = new Map();
  readonly #found: Map<string, Set<string>> = new Map();
  readonly #known: Opening["names"];

  /** `known` is what an earlier survey of the same sources has found. */
  constructor(files: Files, known: Opening["names"] = new Map()) {
    this.#known = known;
    this.#files = files;
  }

  /** The files of a source that have the name. If none exports it, those with an `export *` come too. */
  candidates(listing: Listing, name: string): readonly string[] {
    if (listing.files.length === 1) return listing.files.filter((file) => !this.#files.isGenerated(file));
    const own: string[] = this.#having(listing, name);
    const isExported: boolean = own.some((file) => this.#outlineOf(file).exported.has(name));
    return isExported ? own : [...new Set([...own, ...this.#having(listing, ANY_NAME)])];
  }

  /** The names in the source that `wanted` could be a misspelling of. */
  namesNear(listing: Listing, wanted: string): string[] {
    return [...this.#indexOf(listing).keys()]
      .filter((name) => name !== wanted && /^\p{Lu}/u.test(name) && nearest(wanted, [name]) !== undefined)
      .filter((name) => this.#having(listing, name).length > 0);
  }

  /** The files that add to the types of others without being imported. */
  ambient(paths: Iterable<string>): string[] {
    return [...paths].filter((path: string): boolean => {
      if (!isTypeScriptFile(path) || isInPackage(path) || this.#files.isGenerated(path)) return false;
      return mayBeAmbient(this.#files.text(path) ?? "") && this.#outlineOf(path).isAmbient;
    });
  }

  /** Returns each name that has been searched for, with the files that have it. */
  found(): Opening["names"] {
    return this.#found;
  }

  namesIn(file: string): string[] {
    return [...this.#outlineOf(file).names];
  }

  exports(file: string, name: string): boolean {
    return this.#outlineOf(file).exported.has(name);
  }

  #having(listing: Listing, name: string): string[] {
    const known: ReadonlySet<string> | undefined = this.#known.get(name);
    if (known !== undefined) return listing.files.filter((file) => known.has(file));
    const files = (this.#indexOf(listing).get(name) ?? []).filter((file) => this.#outlineOf(file).names.has(name));
    const found: Set<string> = cached(this.#found, name, () => new Set<string>());
    for (const file of files) found.add(file);
    return files;
  }

  #outlineOf(path: string): Outline {
    return cached(this.#outlines, path, () => parseOutline(path, this.#files.text(path) ?? ""));
  }

  #indexOf(listing: Listing): Map<string, string[]> {
    return cached(this.#indexes, listing, (): Map<string, string[]> => {
      const index: Map<string, string[]> = new Map();
      for (const file of listing.files) {
        if (this.#files.isGenerated(file)) continue;
        for (const name of possibleNames(this.#files.text(file) ?? ""))
          cached(index, name, (): string[] => []).push(file);
      }
      return index;
    });
  }
}
