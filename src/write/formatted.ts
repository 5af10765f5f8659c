import type { RunConfig } from "../model/config.js";
import type { Report } from "../model/diagnostic.js";
import type { OutputFile } from "../model/output.js";

/** The files as they go to disk. The code that formats them is loaded only for a run that has a formatter. */
export async function formatted(
  files: readonly OutputFile[],
  { formatter, cwd }: Pick<RunConfig, "formatter" | "cwd">,
  report: Report,
): Promise<readonly OutputFile[]> {
  if (formatter === undefined) return files;
  return (await import("./formatters/format-files.js")).formatFiles(files, { formatter, cwd }, report);
}
