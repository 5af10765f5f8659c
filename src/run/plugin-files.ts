import { importerFor, type Surroundings } from "../emit/emit.js";
import { freeFileText, headerFor } from "../emit/free-file.js";
import type { RunPlugins } from "../model/config.js";
import type { Diagnostic, Report } from "../model/diagnostic.js";
import type { OutputFile } from "../model/output.js";
import { runGenerators } from "../plugin/generators.js";
import type { Views } from "../plugin/views.js";
import type { ReadProject } from "../read/read.js";
import { reportClashes } from "./clashes.js";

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
  const clashing: Set<OutputFile> = reportClashes([...others, ...files], plugins.directory, report);
  return files.filter((file) => !clashing.has(file));
}

/** Reports a file that the project imports, and that is different each time that it is generated. */
export function unsettled({ path, plugins = [] }: OutputFile): Diagnostic {
  return {
    code: "plugin-failed",
    severity: "error",
    message: `the plug-in ${plugins.join()} gives this file a new text each time, and the project imports it`,
    place: { file: path },
    help: "keep the time and the file's own earlier text out of what the generator returns",
  };
}
