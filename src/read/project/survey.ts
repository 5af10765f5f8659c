import { isGeneratedText } from "../../model/output.js";
import { cached } from "../../support/lazy.js";
import { isInPackage } from "../../support/paths.js";
import { ts } from "../../compiler/compiler.js";
import type { Files } from "./files.js";
import type { Listing } from "./sources.js";

// Parsing is what costs, so a look at the text decides which files the compiler gets. A false hit does no harm.

const DECLARATION: RegExp =
  /(?:\b(?:interface|type|class|enum|namespace|module|const|let|var|function|import|default)|\*\s*as)\s+(?=([\p{ID_Continue}$]+))/gu;
const EXPORT_LIST: RegExp = /\bexport\s*(?:type\s*|const\s*)?\{([^}]*)/g;
const WORD: RegExp = /[\p{ID_Continue}$]+/gu;
const RE_EXPORTS_ALL: RegExp = /\bexport\s*(?:type\s*)?\*/;
const AUGMENTS: RegExp = /\bdeclare\s+(?:module|global)\b/;
const IS_MODULE: RegExp = /^(?:import|export)\b/m;

export class Survey {
  readonly #files: Files;
  readonly #indexes: Map<Listing, Map<string, string[]>> = new Map();

  constructor(files: Files) {
    this.#files = files;
  }

  /** The files of a source that may export the name. */
  candidates(listing: Listing, name: string): readonly string[] {
    if (listing.files.length === 1) return listing.files.filter((file) => !this.#files.isGenerated(file));
    const index: Map<string, string[]> = this.#indexOf(listing);
    return index.get(name) ?? index.get("*") ?? [];
  }

  /** Names that the source seems to declare, for a suggestion. */
  names(listing: Listing): string[] {
    return [...this.#indexOf(listing).keys()].filter((name) => /^\p{Lu}/u.test(name));
  }

  /** The files that add to the types of others without being imported. */
  ambient(paths: Iterable<string>): string[] {
    return [...paths].filter((path: string): boolean => {
      if (!/\.[cm]?tsx?$/.test(path) || isInPackage(path) || this.#files.isGenerated(path)) return false;
      const text: string = this.#files.text(path) ?? "";
      return AUGMENTS.test(text) || !IS_MODULE.test(text);
    });
  }

  #indexOf(listing: Listing): Map<string, string[]> {
    return cached(this.#indexes, listing, (): Map<string, string[]> => {
      const index: Map<string, string[]> = new Map();
      for (const file of listing.files) {
        if (this.#files.isGenerated(file)) continue;
        for (const name of namesIn(this.#files.text(file) ?? "")) cached(index, name, (): string[] => []).push(file);
      }
      return index;
    });
  }
}

function namesIn(text: string): Set<string> {
  const names: Set<string> = new Set(RE_EXPORTS_ALL.test(text) ? ["*"] : []);
  for (const [, name = ""] of text.matchAll(DECLARATION)) names.add(name);
  for (const [, list = ""] of text.matchAll(EXPORT_LIST)) for (const name of list.match(WORD) ?? []) names.add(name);
  return names;
}

/** All of a text that decides which files a run loads and where it finds the wanted names. */
export function outlineOf(text: string, wanted: ReadonlySet<string>): unknown[] {
  const { importedFiles, referencedFiles, typeReferenceDirectives, libReferenceDirectives } = ts.preProcessFile(text);
  const links = [importedFiles, referencedFiles, typeReferenceDirectives, libReferenceDirectives].flat();
  const names: string[] = [...namesIn(text)].filter((name) => name === "*" || wanted.has(name));
  return [
    links.map(({ fileName }) => fileName),
    names.sort(),
    AUGMENTS.test(text),
    IS_MODULE.test(text),
    isGeneratedText(text),
  ];
}
