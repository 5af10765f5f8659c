import { relative } from "node:path";
import type { Source } from "../model/config.js";
import type { ConversionFunction } from "../model/function.js";
import { functionsIn } from "../read/functions/discover.js";
import type { Package } from "../read/project/packages.js";
import type { Listing } from "../read/project/sources.js";
import type { ProgramAccess } from "../read/read.js";
import { cached } from "../support/lazy.js";
import { isInPackage, slashed } from "../support/paths.js";
import { withSuggestion } from "../support/suggest.js";
import { PluginMistake } from "./mistake.js";

/** Finds the functions that rules call. Their modules are read like any other source, and never run. */
export class CalledFunctions {
  readonly #access: ProgramAccess;
  readonly #missing: Source[];
  readonly #found: Map<Listing, ConversionFunction[]> = new Map();

  constructor(access: ProgramAccess, missing: Source[]) {
    this.#access = access;
    this.#missing = missing;
  }

  /** Returns the overloads of the function, or throws a `PluginMistake`. */
  named(module: Source, name: string): ConversionFunction[] {
    const { project, sources, program, symbols, context } = this.#access;
    const listing: Listing | undefined = sources.list(module);
    if (listing === undefined)
      throw new PluginMistake(
        `calls ${name} of ${module.text}, which cannot be found`,
        "name a TypeScript file by its path from the plug-in's own, or an installed package with types",
      );
    if (listing.files.some((file) => program.getSourceFile(file) === undefined)) this.#missing.push(module);
    const all: ConversionFunction[] = cached(this.#found, listing, () =>
      functionsIn(project, context, symbols, this.#byPackageName(listing)),
    );
    const named: ConversionFunction[] = all.filter((fn) => fn.name === name);
    if (named.length > 0) return named;
    throw new PluginMistake(
      `calls ${name}, which is no function of ${module.text}`,
      withSuggestion(
        name,
        all.map((fn) => fn.name),
        "export it from there",
      ),
    );
  }

  /** A plug-in in a package names its neighbours by their paths, but the generated code has to import them by the package's name. */
  #byPackageName(listing: Listing): Listing {
    const { project, sources } = this.#access;
    const [file = ""] = listing.files;
    const owner: Package | undefined =
      listing.specifier === undefined && isInPackage(file) ? project.packages.of(file) : undefined;
    if (owner?.name === undefined) return listing;
    const path: string = slashed(relative(owner.directory, file)).replace(/(?:\.d)?\.([cm]?)ts$/, ".$1js");
    const specifiers: string[] = [...owner.subpaths, `./${path}`].map((subpath) => owner.name + subpath.slice(1));
    return (
      specifiers.map((text) => sources.list({ text, base: project.cwd })).find((other) => other?.files[0] === file) ??
      listing
    );
  }
}
