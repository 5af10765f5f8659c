import { basename, dirname, resolve } from "node:path";
import { directoryReader } from "../../compiler/internals.js";
import { messageOf, placeAt } from "../../compiler/types.js";
import type { Diagnostic } from "../../model/diagnostic.js";
import { realPathOf } from "../../support/disk.js";
import { cached, isDefined } from "../../support/collections.js";
import { ancestorsOf, findUp, isInPackage, isInside, slashed } from "../../support/paths.js";
import { ts } from "../../compiler/compiler.js";
import { type Files, namesOfKind } from "./files.js";

export type ImportExtension = ".js" | ".ts" | "";

export interface Tsconfig {
  /** It is undefined for the settings that stand in where a project has no tsconfig. */
  readonly path: string | undefined;
  /** The project's options, with those that reading depends on overridden. */
  readonly options: ts.CompilerOptions;
  readonly rootDir?: string | undefined;
  /** What the project itself says. Where it says nothing, that depends on its compiler. */
  readonly strictNullChecks: boolean | undefined;
  readonly fileNames: ReadonlySet<string>;
  /** Whether `include` and `exclude` take in a file at this path, which need not exist. */
  readonly matches: (file: string) => boolean;
  readonly directories: readonly string[];
  readonly references: readonly string[];
  readonly importExtension: ImportExtension;
  readonly problems: readonly Diagnostic[];
}

type ReadDirectory = ts.ParseConfigHost["readDirectory"];

const UNKNOWN_VALUE: number = 6046;

/** No input files, and options or values that only another version of TypeScript knows. */
const HARMLESS: ReadonlySet<number> = new Set([18002, 18003, 5023, 5025, UNKNOWN_VALUE]);

const NO_TSCONFIG: Tsconfig = {
  path: undefined,
  options: forReading({ strict: true, module: ts.ModuleKind.Preserve, jsx: ts.JsxEmit.Preserve }),
  strictNullChecks: true,
  fileNames: new Set(),
  matches: (): boolean => false,
  directories: [],
  references: [],
  importExtension: ".js",
  problems: [],
};

/** Finds the tsconfig that owns a path, which need not exist yet. */
export class Tsconfigs {
  readonly #files: Files;
  readonly #explicit: string | undefined;
  readonly #parsed: Map<string, Tsconfig> = new Map();
  readonly #nearest: Map<string, string | undefined> = new Map();

  constructor(files: Files, explicit: string | undefined) {
    this.#files = files;
    this.#explicit = explicit;
  }

  ownerOf(file: string): Tsconfig {
    const nearest: Tsconfig = this.#nearestTo(file);
    if (nearest.references.length === 0) return nearest;
    const family: Tsconfig[] = this.#familyOf(nearest);
    const path: string = slashed(file);
    const listing: Tsconfig | undefined = family.find(({ fileNames }) => fileNames.has(path));
    if (listing !== undefined && this.#files.isFile(path)) return listing;
    return (
      family.find((config) => config === listing || (!isInPackage(path) && config.matches(path))) ??
      family.find((config) => config.directories.some((included) => isInside(included, file))) ??
      family.reduce((largest, config) => (config.fileNames.size > largest.fileNames.size ? config : largest))
    );
  }

  /** Whether the file is compiled without `strictNullChecks`, which is off by default before TypeScript 6. */
  isLoose(file: string): boolean {
    const { strictNullChecks, path = file } = this.ownerOf(file);
    if (strictNullChecks !== undefined) return !strictNullChecks;
    const manifest: string | undefined = findUp(dirname(path), "node_modules/typescript/package.json");
    const version: unknown = manifest && ts.readConfigFile(manifest, (own) => this.#files.text(own)).config?.version;
    return Number.parseInt(String(version), 10) < 6;
  }

  /** The file's owner, then the other configs of the same solution. */
  familyAt(file: string): Tsconfig[] {
    return [...new Set([this.ownerOf(file), ...this.#familyOf(this.#nearestTo(file))])];
  }

  #nearestTo(file: string): Tsconfig {
    const directory: string = dirname(file);
    const path = this.#explicit ?? cached(this.#nearest, directory, () => findUp(directory, "tsconfig.json"));
    return path === undefined ? NO_TSCONFIG : this.#parse(slashed(path));
  }

  /** The config, and those that it refers to. */
  #familyOf(root: Tsconfig): Tsconfig[] {
    const family: Set<Tsconfig> = new Set([root]);
    for (const config of family) for (const path of config.references) family.add(this.#parse(path));
    return [...family];
  }

  #parse(path: string): Tsconfig {
    return cached(this.#parsed, path, (): Tsconfig => parse(path, this.#files));
  }
}

function parse(path: string, files: Files): Tsconfig {
  const errors: ts.Diagnostic[] = [];
  const readDirectory: ReadDirectory = directoryReader(realPathOf, (directory: string) => ({
    files: namesOfKind(files.entries(directory), "file"),
    directories: namesOfKind(files.entries(directory), "directory"),
  }));
  // The compiler asks once, with the patterns that `extends` and the defaults have come to.
  let patterns: Parameters<ReadDirectory> | undefined;
  const matched: Map<string, boolean> = new Map();
  const parsed: ts.ParsedCommandLine | undefined = ts.getParsedCommandLineOfConfigFile(path, undefined, {
    useCaseSensitiveFileNames: ts.sys.useCaseSensitiveFileNames,
    getCurrentDirectory: (): string => dirname(path),
    fileExists: (file: string): boolean => files.isFile(file),
    directoryExists: (directory: string): boolean => files.isDirectory(directory),
    realpath: realPathOf,
    readDirectory: (...asked: Parameters<ReadDirectory>): readonly string[] => readDirectory(...(patterns = asked)),
    readFile: (file: string): string | undefined => files.text(file),
    onUnRecoverableConfigFileDiagnostic: (error: ts.Diagnostic): number => errors.push(error),
  });
  if (parsed !== undefined) errors.push(...ts.getConfigFileParsingDiagnostics(parsed));
  const problems = errors.filter((error) => !HARMLESS.has(error.code)).map((error) => problemIn(path, error));
  if (parsed === undefined) return { ...NO_TSCONFIG, path, problems };
  const options: ts.CompilerOptions = errors.reduce(withNewestValue, parsed.options);
  return {
    path,
    options: forReading(options),
    rootDir: parsed.options.rootDir,
    strictNullChecks: options.strictNullChecks ?? options.strict,
    fileNames: new Set(parsed.fileNames),
    matches: (file: string): boolean =>
      cached(matched, file, () => patterns !== undefined && readerOfOnly(file)(...patterns).includes(file)),
    directories: Object.keys(parsed.wildcardDirectories ?? {}).map((directory) => resolve(directory)),
    references: (parsed.projectReferences ?? []).map(ts.resolveProjectReferencePath),
    importExtension: importExtensionOf(options),
    problems,
  };
}

/** Reads a disk that holds nothing but this file. */
function readerOfOnly(file: string): ReadDirectory {
  const way: string[] = ancestorsOf(file);
  return directoryReader(
    (path: string): string => path,
    (directory: string) => {
      const next: string | undefined = way.find(
        (path) => path !== directory && resolve(dirname(path)) === resolve(directory),
      );
      const names: string[] = next === undefined ? [] : [basename(next)];
      return next === file ? { files: names, directories: [] } : { files: [], directories: names };
    },
  );
}

/** A value that the bundled compiler does not know is newer than all that it knows, so the newest one stands in. */
function withNewestValue(options: ts.CompilerOptions, error: ts.Diagnostic): ts.CompilerOptions {
  if (error.code !== UNKNOWN_VALUE) return options;
  const isNode: boolean = /^.node/i.test(error.file?.text.slice(error.start) ?? "");
  switch (/'--(\w+)'/.exec(messageOf(error))?.[1]) {
    case "target":
      return { ...options, target: options.target ?? ts.ScriptTarget.ESNext };
    case "lib":
      return { ...options, lib: [...(options.lib ?? []).filter(isDefined), "lib.esnext.d.ts"] };
    case "module":
      return { ...options, module: options.module ?? (isNode ? ts.ModuleKind.NodeNext : ts.ModuleKind.ESNext) };
    default:
      return options;
  }
}

function problemIn(path: string, error: ts.Diagnostic): Diagnostic {
  return {
    code: "bad-config",
    severity: "error",
    message: `cannot use the tsconfig: ${messageOf(error)}`,
    place: error.file === undefined ? { file: path } : placeAt(error.file, error.start ?? 0),
    help: "mend it, install what it extends, or name another with --tsconfig",
  };
}

function forReading(options: ts.CompilerOptions): ts.CompilerOptions {
  const forced: ts.CompilerOptions = {
    ...options,
    // Without it the checker erases null from every type.
    strictNullChecks: true,
    // Before TypeScript 6, no list meant every package of @types.
    types: options.types ?? ["*"],
    target: Math.max(options.target ?? ts.ScriptTarget.ES2022, ts.ScriptTarget.ES2020),
    noEmit: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    libReplacement: false,
    composite: false,
    rootDir: undefined,
    declaration: false,
    isolatedDeclarations: false,
    noCheck: false,
    noLib: false,
    // It would have the checker list every file, and so parse them all.
    stableTypeOrdering: false,
  };
  if (options.lib !== undefined) forced.lib = [...options.lib, "lib.es2020.d.ts"];
  return forced;
}

function importExtensionOf(options: ts.CompilerOptions): ImportExtension {
  const { Bundler, Node10 } = ts.ModuleResolutionKind;
  const completesPaths: boolean =
    options.moduleResolution === undefined
      ? options.module === ts.ModuleKind.CommonJS || options.module === ts.ModuleKind.Preserve
      : options.moduleResolution === Bundler || options.moduleResolution === Node10;
  if (completesPaths) return "";
  return options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions ? ".ts" : ".js";
}
