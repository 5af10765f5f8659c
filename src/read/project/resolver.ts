import { dirname } from "node:path";
import { realPathOf } from "../../support/disk.js";
import { failedLookupsOf } from "../../compiler/internals.js";
import { cached, firstOf } from "../../support/collections.js";
import { findUp, isInPackage, packageNameOf, slashed } from "../../support/paths.js";
import { ts } from "../../compiler/compiler.js";
import { builtFrom } from "./built-from.js";
import type { Package, Packages } from "./packages.js";
import type { Tsconfig, Tsconfigs } from "./tsconfig.js";

/** A module that the project imports by a package's name. */
export interface PackageEntry {
  readonly specifier: string;
  /** It is undefined for a module that only a `declare module` describes. */
  readonly file: string | undefined;
  /** The packages whose files import it. */
  readonly importers: ReadonlySet<Package | undefined>;
}

/** Settings under which every style of import resolves. */
export const LENIENT: ts.CompilerOptions = {
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
};

/** Resolves each import by the tsconfig that owns the importing file, so that one run can span several packages. */
export class Resolver {
  readonly entries: Map<string, PackageEntry> = new Map();
  readonly #tsconfigs: Tsconfigs;
  readonly #packages: Packages;
  readonly #readFromSource: Map<string | undefined, Package> = new Map();
  readonly #host: ts.ModuleResolutionHost;
  readonly #caches: Map<Tsconfig, ts.ModuleResolutionCache> = new Map();

  constructor(tsconfigs: Tsconfigs, packages: Packages, host: ts.ModuleResolutionHost) {
    this.#packages = packages;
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
    const own = ts.resolveModuleName(
      specifier,
      importer,
      config.options,
      this.#host,
      this.cacheFor(config),
      undefined,
      mode,
    );
    const resolved: ts.ResolvedModuleFull | undefined =
      this.#sourceBehind(specifier, own) ??
      own.resolvedModule ??
      // An import that the project's own settings refuse still names one file.
      ts.resolveModuleName(specifier, importer, { ...config.options, ...LENIENT }, this.#host).resolvedModule;
    if (!isForeign && resolved?.isExternalLibraryImport && !/^[.#/]/.test(specifier)) {
      const importers = new Set(this.entries.get(specifier)?.importers).add(this.#packages.of(importer));
      this.entries.set(specifier, { specifier, file: resolved.resolvedFileName, importers });
    }
    return resolved;
  }

  /** As an import statement in that file would, which need not exist. */
  resolveFrom(specifier: string, importer: string): ts.ResolvedModuleFull | undefined {
    const { Bundler } = ts.ModuleResolutionKind;
    const isModule: boolean =
      this.#tsconfigs.ownerOf(importer).options.moduleResolution === Bundler ||
      this.#packages.of(importer)?.isModule === true;
    return this.resolve(specifier, slashed(importer), isModule ? ts.ModuleKind.ESNext : undefined);
  }

  /** Whether the package's name leads from the file to that very directory, not to a published copy. */
  isLinked({ name, directory }: Package, importer: string): boolean {
    const link: string | undefined = findUp(dirname(importer), `node_modules/${name}`);
    return link !== undefined && realPathOf(link) === realPathOf(directory);
  }

  /** Reading both a package's sources and what is built from them would declare each type twice. */
  preferSourcesOf(sibling: Package): void {
    this.#readFromSource.set(sibling.name, sibling);
  }

  #sourceBehind(
    specifier: string,
    lookup: ts.ResolvedModuleWithFailedLookupLocations,
  ): ts.ResolvedModuleFull | undefined {
    if (this.#readFromSource.size === 0) return undefined;
    const sibling: Package | undefined = this.#readFromSource.get(packageNameOf(specifier));
    if (sibling === undefined) return undefined;
    const link: string = `/node_modules/${sibling.name}/`;
    // Before its first build, the places where the compiler looked in vain are where the declarations will be.
    const declarations: string[] = lookup.resolvedModule
      ? [lookup.resolvedModule.resolvedFileName]
      : failedLookupsOf(lookup).map((path) => `${sibling.directory}/${path.split(link)[1] ?? ""}`);
    const source: string | undefined = firstOf(declarations, (path) => builtFrom(path, sibling, this.#tsconfigs));
    return source === undefined ? undefined : { ...moduleAt(source), isExternalLibraryImport: true };
  }
}

export function moduleAt(path: string): ts.ResolvedModuleFull {
  return { resolvedFileName: path, extension: /(?:\.d)?\.[cm]?[jt]sx?$/.exec(path)?.[0] ?? ts.Extension.Ts };
}
