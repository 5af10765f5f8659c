import type { ts } from "../compiler.js";
import { boundLike, isModuleOnItsOwn, resolutionsOf, type Resolutions } from "./hooks/bound-files.js";
import type { LazyProgram } from "./lazy-program.js";

/**
 * Lets a program's checker check the modules of `guests` too, which saves a new checker from working out the same types.
 * `guests` holds only those modules, has resolved their imports and followed none.
 *
 * It returns false, and changes nothing, if they could alter what the checker knows or need a file that it lacks.
 */
export function admit(host: LazyProgram, guests: ts.Program): boolean {
  const files: readonly ts.SourceFile[] = guests.getSourceFiles();
  const [own, theirs]: [Resolutions, Resolutions] = [resolutionsOf(host), resolutionsOf(guests)];
  const known: Set<string> = new Set(host.fileNames());
  const isApart = (file: ts.SourceFile): boolean =>
    isModuleOnItsOwn(file) &&
    !known.has(file.fileName) &&
    file.referencedFiles.length + file.typeReferenceDirectives.length + file.libReferenceDirectives.length === 0;
  let isComplete: boolean = true;
  theirs.forEachResolvedModule(({ resolvedModule }): void => {
    const path: string | undefined = resolvedModule?.resolvedFileName;
    isComplete &&= path === undefined || known.has(path) || guests.getSourceFile(path) !== undefined;
  });
  if (!isComplete || !files.every(isApart)) return false;

  const [{ getSourceFile }, { getResolvedModule }] = [host, own];
  const options: ts.CompilerOptions = host.getCompilerOptions();
  host.getSourceFile = (path: string): ts.SourceFile | undefined => {
    const guest: ts.SourceFile | undefined = guests.getSourceFile(path);
    return guest === undefined ? getSourceFile(path) : boundLike(guest, guest, options);
  };
  own.getResolvedModule = (file, specifier, mode): ts.ResolvedModuleWithFailedLookupLocations | undefined =>
    getResolvedModule(file, specifier, mode) ?? theirs.getResolvedModule(file, specifier, mode);
  return true;
}
