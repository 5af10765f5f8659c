import { dirname, join, resolve } from "node:path";
import { pathsBaseOf } from "../../compiler/internals.js";
import type { Source } from "../../model/config.js";
import { filesMatching, globbing } from "../../support/disk.js";
import { cached, firstOf } from "../../support/collections.js";
import { isTypeScriptFile, slashed } from "../../support/paths.js";
import type { ts } from "../../compiler/compiler.js";
import { listDirectory } from "./directory.js";
import type { Project } from "./project.js";

/** What a source stands for. */
export interface Listing {
  readonly files: readonly string[];
  /** The source names this very file. */
  readonly isOneFile?: boolean;
  /** Set if it is a package. */
  readonly specifier?: string | undefined;
  /** The directory from which that name resolves. */
  readonly base?: string;
}

export class Sources {
  readonly #project: Project;
  readonly #otherBases: readonly string[];
  readonly #listings: Map<string, Listing | undefined> = new Map();

  /** A package or an alias that its own directory does not know is tried from those of the `destinations`. */
  constructor(project: Project, destinations: readonly string[] = []) {
    this.#otherBases = [...new Set(destinations.map((path) => dirname(path)))];
    this.#project = project;
  }

  /** Returns the source's files, or undefined if there is no such source. */
  list({ text, base }: Source): Listing | undefined {
    return cached(this.#listings, `${base}\0${text}`, (): Listing | undefined => {
      return (
        this.#path(resolve(base, text)) ??
        glob(text, base) ??
        firstOf([base, ...this.#otherBases], (from) => this.#module(text, from))
      );
    });
  }

  #path(path: string): Listing | undefined {
    const { files }: Project = this.#project;
    if (files.isDirectory(path))
      return { files: cached(this.#project.directoryFiles, path, () => listDirectory(this.#project, path)) };
    const stem: string = path.replace(/\.([cm]?)js$/, ".$1ts");
    const file: string | undefined = [
      stem,
      stem.replace(/\.([cm]?ts)$/, ".d.$1"),
      `${path}.ts`,
      `${path}.d.ts`,
      `${path}.tsx`,
    ].find((candidate) => isTypeScriptFile(candidate) && files.isOnDisk(candidate));
    return file === undefined ? undefined : { files: [slashed(file)], isOneFile: true };
  }

  #module(specifier: string, base: string): Listing | undefined {
    if (specifier.startsWith(".")) return undefined;
    const importer: string = slashed(join(base, "index.ts"));
    const aliased: Listing | undefined = this.#aliasedPaths(specifier, importer)
      .map((path) => this.#path(path) ?? glob(slashed(path), base))
      .find((listing) => listing !== undefined);
    if (aliased !== undefined) return aliased;
    const resolved: ts.ResolvedModuleFull | undefined = this.#project.resolver.resolveFrom(specifier, importer);
    if (resolved === undefined || !isTypeScriptFile(resolved.resolvedFileName)) return undefined;
    return {
      files: [resolved.resolvedFileName],
      specifier: resolved.isExternalLibraryImport ? specifier : undefined,
      base,
    };
  }

  /** An alias may stand for a directory, which the compiler would not resolve. */
  #aliasedPaths(specifier: string, importer: string): string[] {
    const { tsconfigs } = this.#project;
    return tsconfigs.familyAt(importer).flatMap(({ options, path }) => {
      const base = options.baseUrl ?? pathsBaseOf(options) ?? dirname(path ?? importer);
      return Object.entries(options.paths ?? {}).flatMap(([pattern, targets]) => {
        const [prefix = "", suffix] = pattern.split("*");
        const fits =
          suffix === undefined ? specifier === pattern : specifier.startsWith(prefix) && specifier.endsWith(suffix);
        const middle: string = specifier.slice(prefix.length, specifier.length - (suffix ?? "").length);
        return fits ? targets.map((target) => resolve(base, target.split("*").join(middle))) : [];
      });
    });
  }
}

function glob(pattern: string, base: string): Listing | undefined {
  const files: string[] = globbing().isDynamicPattern(pattern)
    ? filesMatching(pattern, base).filter(isTypeScriptFile)
    : [];
  return files.length === 0 ? undefined : { files };
}
