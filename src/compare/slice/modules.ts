import { isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import { ts } from "../../compiler/compiler.js";
import { LENIENT } from "../../read/project/resolver.js";
import { cached } from "../../support/collections.js";
import { kindOfPath, type PathKind, realPathOf } from "../../support/disk.js";
import { PACKAGE_ROOT } from "../../support/package-root.js";
import { isInPackage, slashed } from "../../support/paths.js";
import { textOfFile } from "../../support/text-file.js";
import { type ModuleOutline, outlineOfModule } from "./module-outline.js";

/** Where an import leads. */
export type Resolved =
  | { readonly kind: "module"; readonly module: ModuleOutline }
  | { readonly kind: "package"; readonly specifier: string }
  | { readonly kind: "json"; readonly text: string }
  | { readonly kind: "missing"; readonly reason: string };

/** The project's files, with an overlay on them. */
export interface ModuleView {
  at(file: string): ModuleOutline | undefined;
  resolve(specifier: string, importer: string): Resolved;
}

type Overlay = ReadonlyMap<string, string>;

/** These need not be installed in the project. */
const OWN_ENTRIES: ReadonlyMap<string, string> = new Map([
  ["datamapper", "dist/cjs/src/index.js"],
  ["datamapper/converts", "dist/cjs/converts/index.js"],
]);

/** The old text of a file, the new one, and one more. */
const VERSIONS_KEPT: number = 3;

/** Reads, parses and resolves the project's files, each once. */
export class Modules {
  readonly #options: ts.CompilerOptions;
  readonly #texts: Map<string, string | undefined> = new Map();
  readonly #kinds: Map<string, PathKind | undefined> = new Map();
  readonly #versions: Map<string, ModuleOutline[]> = new Map();
  readonly #onDisk: Map<string, string | undefined> = new Map();

  constructor(options: ts.CompilerOptions) {
    this.#options = { ...options, ...LENIENT, allowJs: true, resolveJsonModule: true };
  }

  under(overlay: Overlay): ModuleView {
    const resolved: Map<string, Resolved> = new Map();
    return {
      at: (file) => this.#outline(file, overlay),
      resolve: (specifier, importer) =>
        cached(resolved, `${importer}\0${specifier}`, () => this.#resolve(specifier, importer, overlay)),
    };
  }

  #text(file: string, overlay: Overlay): string | undefined {
    return overlay.get(file) ?? cached(this.#texts, file, () => textOfFile(file));
  }

  #outline(file: string, overlay: Overlay): ModuleOutline | undefined {
    const text: string | undefined = this.#text(file, overlay);
    if (text === undefined) return undefined;
    const known: ModuleOutline[] = this.#versions.get(file) ?? [];
    const module: ModuleOutline = known.find(({ source }) => source.text === text) ?? outlineOfModule(file, text);
    if (known[0] !== module)
      this.#versions.set(file, [module, ...known.filter((other) => other !== module)].slice(0, VERSIONS_KEPT));
    return module;
  }

  #resolve(specifier: string, importer: string, overlay: Overlay): Resolved {
    const own: string | undefined = OWN_ENTRIES.get(specifier);
    if (own !== undefined) return { kind: "package", specifier: join(PACKAGE_ROOT, own) };
    const file: string | undefined = this.#fileOf(specifier, importer, overlay);
    if (file === undefined && specifier.startsWith("."))
      return { kind: "missing", reason: `the import "${specifier}" leads to no file` };
    if (file === undefined || (isInPackage(file) && !overlay.has(file))) return { kind: "package", specifier };
    if (file.endsWith(".json")) return { kind: "json", text: this.#text(file, overlay) ?? "" };
    const script: string = file.replace(/\.d\.([cm]?)ts$/, ".$1js");
    const module: ModuleOutline | undefined = this.#outline(script, overlay) ?? this.#outline(file, overlay);
    if (module !== undefined && ts.isExternalModule(module.source)) return { kind: "module", module };
    // CommonJS with declarations beside it has been built or generated, as a package has.
    if (script !== file) return { kind: "package", specifier: script };
    return { kind: "missing", reason: `"${specifier}" is no ES module, so it could only be loaded whole` };
  }

  #fileOf(specifier: string, importer: string, overlay: Overlay): string | undefined {
    if (specifier.startsWith(".")) {
      const guess: string = `${slashed(join(dirname(importer), specifier)).replace(/\.[jt]s$/, "")}.ts`;
      if (overlay.has(guess)) return guess;
    }
    const key: string = `${dirname(importer)}\0${specifier}`;
    const onDisk: string | undefined = cached(this.#onDisk, key, () => this.#lookUp(specifier, importer, new Map()));
    return (
      onDisk ?? (overlay.size === 0 || isBuiltin(specifier) ? undefined : this.#lookUp(specifier, importer, overlay))
    );
  }

  #lookUp(specifier: string, importer: string, overlay: Overlay): string | undefined {
    const host: ts.ModuleResolutionHost = {
      fileExists: (path) => overlay.has(path) || cached(this.#kinds, path, () => kindOfPath(path)) === "file",
      readFile: (path) => this.#text(path, overlay),
      realpath: (path) => (overlay.has(path) ? path : slashed(realPathOf(path))),
    };
    return ts.resolveModuleName(specifier, importer, this.#options, host).resolvedModule?.resolvedFileName;
  }
}
