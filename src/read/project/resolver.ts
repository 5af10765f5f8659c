import { dirname } from "node:path";
import { cached } from "../../support/lazy.js";
import { isInPackage, slashed } from "../../support/paths.js";
import { ts } from "../compiler.js";
import type { Tsconfig, Tsconfigs } from "./tsconfig.js";

/** A module that the project imports by a package's name. */
export interface PackageEntry {
  readonly specifier: string;
  /** Unset for a module that only a `declare module` describes. */
  readonly file: string | undefined;
}

const LENIENT: ts.CompilerOptions = {
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
};

/** Resolves each import by the tsconfig that owns the importing file, so that one run can span several packages. */
export class Resolver {
  readonly entries: Map<string, PackageEntry> = new Map();
  readonly #tsconfigs: Tsconfigs;
  readonly #host: ts.ModuleResolutionHost;
  readonly #caches: Map<Tsconfig, ts.ModuleResolutionCache> = new Map();

  constructor(tsconfigs: Tsconfigs, host: ts.ModuleResolutionHost) {
    this.#tsconfigs = tsconfigs;
    this.#host = host;
  }

  cacheFor(config: Tsconfig): ts.ModuleResolutionCache {
    const directory: string = slashed(dirname(config.path ?? "/"));
    return cached(this.#caches, config, () => ts.createModuleResolutionCache(directory, String, config.options));
  }

  /** `main` is the config for files inside packages, which have none. */
  resolve(
    specifier: string,
    importer: string,
    mode: ts.ResolutionMode,
    main?: Tsconfig,
  ): ts.ResolvedModuleFull | undefined {
    const isForeign: boolean = isInPackage(importer);
    const config: Tsconfig = isForeign && main !== undefined ? main : this.#tsconfigs.ownerOf(importer);
    const resolved: ts.ResolvedModuleFull | undefined =
      ts.resolveModuleName(specifier, importer, config.options, this.#host, this.cacheFor(config), undefined, mode)
        .resolvedModule ??
      // An import that the project's own settings refuse still names one file.
      ts.resolveModuleName(specifier, importer, { ...config.options, ...LENIENT }, this.#host).resolvedModule;
    if (!isForeign && resolved?.isExternalLibraryImport && !/^[.#/]/.test(specifier)) {
      this.entries.set(specifier, { specifier, file: resolved.resolvedFileName });
    }
    return resolved;
  }
}
