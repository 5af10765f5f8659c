import { isInPackage } from "../../support/paths.js";
import type { Project } from "./project.js";

const REFERENCE: RegExp = /^\s*\/\/\/\s*</m;

/**
 * Returns the roots that bear on files which do not import them: each that is the first to bring in a package or an
 * ambient file. A program that drops other roots has the same globals in the same order, and knows the same packages.
 */
export function essentialRoots(project: Project, roots: readonly string[], ambient: ReadonlySet<string>): Set<string> {
  const { imports, packages, resolver, files } = project;
  const seen: Set<string> = new Set();
  const lastResolved: Map<string, string> = new Map();
  const packageImports: Set<string> = new Set();

  const isNewPackageImport = (importer: string, specifier: string, file: string): boolean => {
    if (!resolver.entries.has(specifier)) return false;
    const key: string = `${packages.of(importer)?.directory} ${specifier}`;
    const isNew: boolean = !packageImports.has(key) || lastResolved.get(specifier) !== file;
    packageImports.add(key);
    lastResolved.set(specifier, file);
    return isNew;
  };
  const bringsMore = (root: string): boolean => {
    let isEssential: boolean = false;
    const waiting: string[] = [root];
    for (const file of waiting) {
      if (seen.has(file)) continue;
      seen.add(file);
      if (isInPackage(file) || ambient.has(file) || REFERENCE.test(files.text(file) ?? "")) isEssential = true;
      for (const [specifier, imported] of imports.get(file) ?? []) {
        if (imported === undefined) continue;
        if (isNewPackageImport(file, specifier, imported)) isEssential = true;
        waiting.push(imported);
      }
    }
    return isEssential;
  };
  return new Set(roots.filter(bringsMore));
}
