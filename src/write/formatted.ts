import type { RunConfig } from "../model/config.js";
import type { Report } from "../model/diagnostic.js";
import type { OutputFile } from "../model/output.js";

/** A watch hands in the very same object for each file that it has not built again. */
const results: WeakMap<OutputFile, OutputFile> = new WeakMap();

/** The files as they go to disk. The code that formats them is loaded only for a run that has a formatter. */
export async function formatted(
  files: readonly OutputFile[],
  { formatter, cwd }: Pick<RunConfig, "formatter" | "cwd">,
  report: Report,
): Promise<readonly OutputFile[]> {
  if (formatter === undefined) return files;
  const fresh: OutputFile[] = files.filter((file) => !results.has(file));
  const done = await (await import("./formatters/format-files.js")).formatFiles(fresh, { formatter, cwd }, report);
  if (done.length < fresh.length) return [];
  fresh.forEach((file, index) => results.set(file, done[index] ?? file));
  return files.map((file) => results.get(file) ?? file);
}
