import { cached } from "./collections.js";

/** For each file, the file that each of its specifiers leads to. */
type ImportGraph = ReadonlyMap<string, ReadonlyMap<string, string | undefined>>;

/** Returns the files, and all that they import at any depth. */
export function importClosure(graph: ImportGraph, roots: Iterable<string>): Set<string> {
  const files: Set<string> = new Set(roots);
  for (const file of files)
    for (const imported of graph.get(file)?.values() ?? []) if (imported !== undefined) files.add(imported);
  return files;
}

/** Returns the files, and all that import one of them at any depth. */
export function importersOf(graph: ImportGraph, leaves: Iterable<string>): Set<string> {
  const importers: Map<string | undefined, string[]> = new Map();
  for (const [file, imports] of graph)
    for (const imported of imports.values()) cached(importers, imported, (): string[] => []).push(file);
  const files: Set<string> = new Set(leaves);
  for (const file of files) for (const importer of importers.get(file) ?? []) files.add(importer);
  return files;
}
