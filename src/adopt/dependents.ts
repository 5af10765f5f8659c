import { ts } from "../compiler/compiler.js";
import type { Project } from "../read/project/project.js";
import { lazy } from "../support/collections.js";
import { projectFiles } from "./find.js";

/**
 * Returns a function that lists the other files whose types a change could break. The old functions keep their
 * signatures, so only the new exports can, where a file passes them on with `export *`.
 */
export function dependentsIn(project: Project): (changed: readonly string[]) => string[] {
  const barrels = lazy(() =>
    projectFiles(project).flatMap((file): [string, string[]][] => {
      const text: string = project.files.text(file) ?? "";
      if (!/export\s*(?:type\s*)?\*/.test(text)) return [];
      const specifiers: string[] = ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
      return [
        [
          file,
          specifiers.flatMap((specifier) => project.resolver.resolveFrom(specifier, file)?.resolvedFileName ?? []),
        ],
      ];
    }),
  );
  return (changed): string[] => {
    const reached: Set<string> = new Set(changed);
    for (const file of reached)
      for (const [barrel, imported] of barrels()) if (imported.includes(file)) reached.add(barrel);
    return [...reached];
  };
}
