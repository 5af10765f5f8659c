import { dirname, join } from "node:path";
import { admit } from "../../compiler/lazy/guests.js";
import { lazyFile, type LazyFile } from "../../compiler/lazy/lazy-file.js";
import { lazyProgram, type LazyProgram } from "../../compiler/lazy/lazy-program.js";
import { isStandardFile, LIB_DIRECTORY } from "../../compiler/standard.js";
import { cached } from "../../support/collections.js";
import { CONVERTS_DIRECTORY } from "../../support/package-root.js";
import { realPathOf } from "../../support/disk.js";
import { ancestorsOf, isInPackage, slashed } from "../../support/paths.js";
import { ts } from "../../compiler/compiler.js";
import { Files, namesOfKind } from "./files.js";
import { Packages } from "./packages.js";
import { LENIENT, moduleAt, Resolver } from "./resolver.js";
import { type Tsconfig, Tsconfigs } from "./tsconfig.js";

export const BUILT_INS_INDEX: string = slashed(join(CONVERTS_DIRECTORY, "index.ts"));

const BUILT_INS_PREFIX: string = `${slashed(CONVERTS_DIRECTORY)}/`;

/** In a file that exists only in memory, an import of this prefix and a path is an import of that very file. */
export const DIRECT_IMPORT: string = "datamapper-file:";

/** Parsed files outlive a run, so that the next one in this process parses only what changed. */
const parsedFiles: Map<string, { readonly settings: string; readonly file: LazyFile }> = new Map();

/** The user's project, and the programs that one run makes of it. */
export class Project {
  readonly cwd: string;
  readonly files: Files;
  readonly packages: Packages;
  readonly tsconfigs: Tsconfigs;
  readonly resolver: Resolver;
  /** For each file of the project's own, the file that each of its specifiers leads to. */
  readonly imports: Map<string, Map<string, string | undefined>> = new Map();
  readonly loaded: Set<string> = new Set();
  /** The TypeScript files below each directory that has been listed. */
  readonly directoryFiles: Map<string, string[]> = new Map();
  readonly #tsconfig: string | undefined;
  readonly #overlay: Map<string, string> = new Map();
  /** The directories that hold a file of the overlay, at any depth. */
  #overlayDirectories: ReadonlySet<string> = new Set();
  /** The paths at which a program has looked for an import in vain. */
  readonly #notFound: Set<string> = new Set();
  readonly #lookup: ts.ModuleResolutionHost;

  constructor(cwd: string, tsconfig: string | undefined, files: Files = new Files()) {
    this.cwd = cwd;
    this.#tsconfig = tsconfig;
    this.files = files;
    this.packages = new Packages(files);
    this.tsconfigs = new Tsconfigs(this.files, tsconfig);
    const noted = (path: string, exists: boolean): boolean => {
      if (!exists) this.#notFound.add(path);
      return exists;
    };
    this.#lookup = {
      fileExists: (path: string): boolean => this.#overlay.has(path) || noted(path, this.files.isFile(path)),
      directoryExists: (given: string): boolean => {
        const path: string = given.replace(/(?<=.)\/$/, "");
        return this.#overlayDirectories.has(path) || noted(path, this.files.isDirectory(path));
      },
      readFile: (path: string): string | undefined => this.#overlay.get(path) ?? this.files.text(path),
      realpath: realPathOf,
      getCurrentDirectory: (): string => slashed(cwd),
      getDirectories: (path: string): string[] => namesOfKind(this.files.entries(path), "directory"),
    };
    this.resolver = new Resolver(this.tsconfigs, this.packages, this.#lookup);
  }

  /** Returns a project that sees the same texts and knows the same packages, for a build that must leave this one be. */
  reopened(): Project {
    const project: Project = new Project(this.cwd, this.#tsconfig, this.files.copy());
    for (const { specifier, file, importers } of this.resolver.entries.values()) {
      const own = [...importers].map((one) => one && project.packages.of(`${one.directory}/package.json`));
      project.resolver.entries.set(specifier, { specifier, file, importers: new Set(own) });
    }
    return project;
  }

  /** A program of the roots, what they import, and `extra` files that are not on disk. */
  load(main: Tsconfig, roots: readonly string[], extra: ReadonlyMap<string, string> = new Map()): LazyProgram {
    const taken: Map<ts.SourceFile, LazyFile> = new Map();
    return lazyProgram(this.#program(main, {}, roots, extra, taken), (front) => taken.get(front) as LazyFile);
  }

  /** Adds files that are not on disk to a program. It returns false if they need a program of their own. */
  extend(program: LazyProgram, main: Tsconfig, extra: ReadonlyMap<string, string>): boolean {
    if ([...extra.keys()].some((path: string): boolean => this.mayBeImported(path))) return false;
    return admit(program, this.#program(main, { noResolve: true, noLib: true, types: [] }, [], extra, new Map()));
  }

  /** Whether the project imports the file, and has seen another text of it or none. */
  hasOutdated(path: string, text: string): boolean {
    if (!this.loaded.has(path)) return this.mayBeImported(path);
    // A file of the user's own is not replaced.
    return this.files.text(path) !== text && this.files.isGenerated(path);
  }

  /** Whether a program has looked in vain for the file, or for a directory on the way to it. */
  mayBeImported(path: string): boolean {
    return ancestorsOf(path).some((place: string): boolean => this.#notFound.has(place));
  }

  /** `taken` gains the file behind each front that the program takes. */
  #program(
    main: Tsconfig,
    overrides: ts.CompilerOptions,
    roots: readonly string[],
    extra: ReadonlyMap<string, string>,
    taken: Map<ts.SourceFile, LazyFile>,
  ): ts.Program {
    // What an earlier program held in memory is not the user's, and must not make an import resolve in this one.
    this.#overlay.clear();
    for (const [path, text] of extra) this.#overlay.set(path, text);
    this.#overlayDirectories = new Set([...extra.keys()].flatMap((path) => ancestorsOf(dirname(path))));
    const options: ts.CompilerOptions = { ...main.options, ...overrides };
    const rootNames: string[] = [...roots, ...extra.keys()];
    const wanted: ReadonlySet<string> = new Set(rootNames);
    const host: ts.CompilerHost = {
      ...this.#lookup,
      getCurrentDirectory: () => slashed(this.cwd),
      getSourceFile: (path, parsing): ts.SourceFile | undefined => {
        const file = this.#sourceFile(path, parsing as ts.CreateSourceFileOptions, options, wanted.has(path));
        if (file !== undefined) taken.set(file.front, file);
        return file?.front;
      },
      getDefaultLibLocation: () => LIB_DIRECTORY,
      getDefaultLibFileName: () => `${LIB_DIRECTORY}/${ts.getDefaultLibFileName(options)}`,
      getCanonicalFileName: (path) => path,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => "\n",
      writeFile: () => {},
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
      getModuleResolutionCache: () => this.resolver.cacheFor(main),
      resolveModuleNameLiterals: (literals, importer, _reference, _options, file) =>
        literals.map((literal) => ({
          resolvedModule: this.#resolve(
            literal.text,
            importer,
            ts.getModeForUsageLocation(file, literal, options),
            main,
          ),
        })),
    };
    return ts.createProgram({ rootNames, options, host });
  }

  /** Whether the import would lead to `file` if that file existed. */
  wouldResolveTo(specifier: string, importer: string, file: string): boolean {
    const host: ts.ModuleResolutionHost = {
      fileExists: (path: string): boolean => path === slashed(file) || this.files.isFile(path),
      readFile: (path: string): string | undefined => this.files.text(path),
    };
    const options: ts.CompilerOptions = { ...this.tsconfigs.ownerOf(importer).options, ...LENIENT };
    return ts.resolveModuleName(specifier, importer, options, host).resolvedModule?.resolvedFileName === slashed(file);
  }

  #resolve(
    specifier: string,
    importer: string,
    mode: ts.ResolutionMode,
    main: Tsconfig,
  ): ts.ResolvedModuleFull | undefined {
    if (this.#overlay.has(importer)) {
      if (specifier === "datamapper/converts") return moduleAt(BUILT_INS_INDEX);
      if (specifier.startsWith(DIRECT_IMPORT)) return moduleAt(specifier.slice(DIRECT_IMPORT.length));
    }
    // The built-ins import only each other, whatever tsconfig lies above them.
    if (importer.startsWith(BUILT_INS_PREFIX)) {
      return moduleAt(slashed(join(CONVERTS_DIRECTORY, specifier.replace(/\.js$/, ".ts"))));
    }
    const resolved: ts.ResolvedModuleFull | undefined = this.resolver.resolve(specifier, importer, mode, main);
    if (!isInPackage(importer)) this.#noteImport(importer, specifier, resolved?.resolvedFileName);
    return resolved;
  }

  /** One specifier can lead to two files, by `import` and by `require`. */
  #noteImport(importer: string, specifier: string, file: string | undefined): void {
    const known = cached(this.imports, importer, () => new Map<string, string | undefined>());
    known.set(known.has(specifier) && known.get(specifier) !== file ? `${specifier}\0${file}` : specifier, file);
  }

  #sourceFile(
    path: string,
    parsing: ts.CreateSourceFileOptions,
    options: ts.CompilerOptions,
    isWanted: boolean,
  ): LazyFile | undefined {
    const text: string | undefined = this.#lookup.readFile(path);
    if (text === undefined) return undefined;
    this.loaded.add(path);
    if (!this.#overlay.has(path)) this.files.noteLoaded(path, text);
    const settings: string = isStandardFile(path)
      ? ""
      : [
          parsing.languageVersion,
          parsing.impliedNodeFormat,
          options.moduleDetection,
          options.module,
          options.jsx,
        ].join();
    const known = parsedFiles.get(path);
    const isCurrent: boolean = known?.settings === settings && known.file.text === text;
    if (isCurrent && !(isWanted && known?.file.isSplit)) return known?.file;
    const file: LazyFile = lazyFile({ path, text, parsing }, isWanted);
    parsedFiles.set(path, { settings, file });
    return file;
  }
}
