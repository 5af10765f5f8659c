import { resolve } from "node:path";
import { importerFor, type Surroundings } from "../emit/emit.js";
import { freeFileText, headerFor } from "../emit/free-file.js";
import type { RunPlugins } from "../model/config.js";
import type { Report } from "../model/diagnostic.js";
import type { OutputFile } from "../model/output.js";
import { listWords } from "../model/words.js";
import { runGenerators } from "../plugin/generators.js";
import type { Views } from "../plugin/views.js";
import type { ReadProject } from "../read/read.js";
import { groupBy } from "../support/lazy.js";

/** Runs the generators, and returns their files. `others` are the files that the run writes anyway. */
export async function pluginFiles(
  plugins: RunPlugins,
  project: ReadProject,
  views: Views,
  others: readonly OutputFile[],
  surroundings: Surroundings,
  report: Report,
): Promise<OutputFile[]> {
  const files = (await runGenerators(plugins, project.access, views, report)).map(
    ({ plugin, path, parts, overwrite }): OutputFile => {
      const content: string = freeFileText(
        path,
        parts,
        importerFor({ path, location: path, converters: [] }, surroundings),
      );
      return { path, content, kind: "plugin", header: headerFor(path), overwrite, plugins: [plugin.name] };
    },
  );
  const clashing: Set<string> = new Set();
  for (const [path, sharing] of groupBy([...others, ...files], (file) => resolve(file.path))) {
    if (sharing.length === 1 || sharing.every(({ kind }) => kind !== "plugin")) continue;
    clashing.add(path);
    const writers: string[] = sharing.map(({ kind, plugins: names }) =>
      kind === "plugin" ? `the plug-in ${names?.join()}` : "datamapper itself",
    );
    const message: string = `${sharing.length} outputs would go to this file, from ${listWords([...new Set(writers)], "and")}`;
    report({
      code: "name-clash",
      severity: "error",
      message,
      place: { file: path },
      help: "give each a path of its own",
    });
  }
  return files.filter(({ path }) => !clashing.has(path));
}
