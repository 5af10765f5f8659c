import { dirname } from "node:path";
import type { LoadedPlugin, Source } from "../model/config.js";
import type { ConversionFunction } from "../model/function.js";
import type { SymbolOrigin } from "../model/type-ref.js";
import { functionsIn } from "../read/functions/discover.js";
import type { Listing } from "../read/project/sources.js";
import type { ProgramAccess } from "../read/read.js";
import { cached } from "../support/collections.js";
import { withSuggestion } from "../model/suggest.js";
import { PluginMistake } from "./mistake.js";
import { type PackageImport, packageImportOf } from "./package-import.js";

/** Finds the functions that rules call. Their modules are read like any other source, and never run. */
export class CalledFunctions {
  readonly #access: ProgramAccess;
  readonly #missing: Source[];
  readonly #found: Map<Listing, ConversionFunction[]> = new Map();
  readonly #imports: Map<string, PackageImport | undefined> = new Map();

  constructor(access: ProgramAccess, missing: Source[]) {
    this.#access = access;
    this.#missing = missing;
  }

  /** Returns the overloads of the function as `importer` can import them, or throws a `PluginMistake`. */
  named(plugin: LoadedPlugin, module: string, name: string, importer: string): ConversionFunction[] {
    const overloads: ConversionFunction[] = this.#exported({ text: module, base: dirname(plugin.file) }, name);
    const origin: SymbolOrigin | undefined = overloads[0]?.symbol?.origin;
    if (origin?.kind !== "file") return overloads;
    // A plug-in in a package names its neighbours by their paths, which lead nowhere once the project is built.
    const found: PackageImport | undefined = cached(
      this.#imports,
      [plugin.file, origin.path, importer].join("\0"),
      () => packageImportOf(this.#access.project, plugin, origin.path, importer),
    );
    if (found === undefined) return overloads;
    if (found.kind === "exposed") return this.#exported({ text: found.specifier, base: dirname(importer) }, name);
    const problem: string = `calls ${name} of ${module}, which the generated code cannot import`;
    throw found.kind === "hidden"
      ? new PluginMistake(
          `${problem}, as the package ${found.name} does not expose that file`,
          `add the file to "exports" in the package.json of ${found.name}, or have the rule name a module that is listed there`,
        )
      : new PluginMistake(
          `${problem}, as the package ${found.name} is not installed for the destination`,
          `install ${found.name} in the package that holds the destination`,
        );
  }

  #exported(module: Source, name: string): ConversionFunction[] {
    const { project, sources, program, symbols, context } = this.#access;
    const listing: Listing | undefined = sources.list(module);
    if (listing === undefined)
      throw new PluginMistake(
        `calls ${name} of ${module.text}, which cannot be found`,
        "name a TypeScript file by its path from the plug-in's own, or an installed package with types",
      );
    if (listing.files.some((file) => program.getSourceFile(file) === undefined)) this.#missing.push(module);
    const all: ConversionFunction[] = cached(this.#found, listing, () =>
      functionsIn(project, context, symbols, listing),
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
}
