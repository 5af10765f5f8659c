// What a program and the binder know of a file, and do not declare.
import { ts } from "../../compiler.js";

/** What a program and the binder add to a parsed file. */
interface ProgramFile extends ts.SourceFile {
  readonly externalModuleIndicator?: unknown;
  readonly moduleAugmentations: readonly unknown[];
  readonly locals?: Map<string, ts.Symbol>;
  readonly redirectInfo?: { readonly redirectTarget: ts.SourceFile };
}

const { bindSourceFile } = ts as typeof ts & { bindSourceFile(file: ts.SourceFile, options: ts.CompilerOptions): void };

/** The fields that a program sets on each file that it takes. */
const SET_BY_PROGRAM: readonly string[] = [
  "fileName",
  "path",
  "resolvedPath",
  "originalFileName",
  "packageJsonLocations",
  "packageJsonScope",
  "imports",
  "ambientModuleNames",
];

/** Makes `file` take the place that a program has given to `front`, and binds it. */
export function boundLike(front: ts.SourceFile, file: ts.SourceFile, options: ts.CompilerOptions): ts.SourceFile {
  if ((file as ProgramFile).locals !== undefined) return file;
  if (file !== front) {
    for (const key of SET_BY_PROGRAM) Reflect.set(file, key, Reflect.get(front, key));
    Reflect.set(file, "moduleAugmentations", []);
  }
  bindSourceFile(file, options);
  return file;
}

/** Whether a file that a program has taken is a module that adds nothing to the globals or to another module. */
export function isModuleOnItsOwn(file: ts.SourceFile): boolean {
  const { externalModuleIndicator, moduleAugmentations, flags }: ProgramFile = file as ProgramFile;
  return (
    externalModuleIndicator !== undefined &&
    moduleAugmentations.length === 0 &&
    (flags & ts.NodeFlags.JavaScriptFile) === 0 &&
    !file.statements.some(ts.isNamespaceExportDeclaration)
  );
}

/** A second copy of one version of a package stands for the first. */
export function originalOf(file: ts.SourceFile): ts.SourceFile {
  return (file as ProgramFile).redirectInfo?.redirectTarget ?? file;
}

export function localsOf(script: ts.SourceFile, name: string): ts.Symbol[] {
  const symbol: ts.Symbol | undefined = (script as ProgramFile).locals?.get(name);
  return symbol === undefined ? [] : [symbol];
}

/** Returns what the file's `global` blocks declare under the name: those of a module, or of a script's ambient modules. */
export function addedSymbolsOf(file: ts.SourceFile, name: string): ts.Symbol[] {
  const candidates: ts.ModuleDeclaration[] = ts.isExternalModule(file)
    ? modulesIn(file)
    : modulesIn(file).flatMap((outer) => (ts.isStringLiteral(outer.name) ? modulesIn(outer.body) : []));
  const blocks = candidates.filter(({ flags }) => flags & ts.NodeFlags.GlobalAugmentation).map(boundSymbolOf);
  return [...new Set(blocks)].flatMap(({ exports }) => exports?.get(name as ts.__String) ?? []);
}

export function augmentationsIn(module: ts.SourceFile): ts.ModuleDeclaration[] {
  return modulesIn(module).filter(({ name }) => ts.isStringLiteral(name));
}

/** `name` has the quotes that the table of globals gives it. */
export function augmentingSymbolsOf(module: ts.SourceFile, name: string): ts.Symbol[] {
  const blocks: ts.ModuleDeclaration[] = augmentationsIn(module).filter((block) => `"${block.name.text}"` === name);
  return [...new Set(blocks.map(boundSymbolOf))];
}

function modulesIn(node: ts.Node | undefined): ts.ModuleDeclaration[] {
  const hasStatements = node !== undefined && (ts.isSourceFile(node) || ts.isModuleBlock(node));
  return hasStatements ? node.statements.filter(ts.isModuleDeclaration) : [];
}

function boundSymbolOf(node: ts.Node): ts.Symbol {
  return (node as ts.Node & { symbol: ts.Symbol }).symbol;
}

/** What a program has found for the imports of its files. */
export interface Resolutions {
  getResolvedModule(
    file: ts.SourceFile,
    specifier: string,
    mode: ts.ResolutionMode,
  ): ts.ResolvedModuleWithFailedLookupLocations | undefined;
  forEachResolvedModule(visit: (resolution: ts.ResolvedModuleWithFailedLookupLocations) => void): void;
}

export function resolutionsOf(program: ts.Program): Resolutions {
  return program as ts.Program & Resolutions;
}
