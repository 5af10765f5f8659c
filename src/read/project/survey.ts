import { isGeneratedText } from "../../model/output.js";
import { cached } from "../../support/collections.js";
import { isInPackage, isTypeScriptFile } from "../../support/paths.js";
import { nearest } from "../../model/suggest.js";
import { ts } from "../../compiler/compiler.js";
import type { Files } from "./files.js";
import { ANY_NAME, mayBeAmbient, type Outline, parseOutline, possibleNames } from "./outline.js";
import type { Listing } from "./sources.js";

/** Picks the files that the compiler gets. */
export class Survey {
  readonly #files: Files;
  readonly #indexes: Map<Listing, Map<string, string[]>> = new Map();
  readonly #outlines: Map<string, Outline> = new Map();

  constructor(files: Files) {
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

  #having(listing: Listing, name: string): string[] {
    return (this.#indexOf(listing).get(name) ?? []).filter((file) => this.#outlineOf(file).names.has(name));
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

/** All of a text that decides which files a run loads and where it finds the wanted names. */
export function outlineOf(path: string, text: string, wanted: ReadonlySet<string>): unknown[] {
  const { importedFiles, referencedFiles, typeReferenceDirectives, libReferenceDirectives } = ts.preProcessFile(text);
  const links = [importedFiles, referencedFiles, typeReferenceDirectives, libReferenceDirectives].flat();
  const { names, exported, isAmbient }: Outline = parseOutline(path, text);
  return [
    links.map(({ fileName }) => fileName),
    ...[names, exported].map((all) => [...all].filter((name) => name === ANY_NAME || wanted.has(name)).sort()),
    isAmbient,
    isGeneratedText(text),
  ];
}
