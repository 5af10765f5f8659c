import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { FormatterName } from "../../model/config.js";
import { ancestorsOf, isInside } from "../../support/paths.js";
import type { Formatter } from "./formatter.js";
import { FORMATTERS } from "./registry.js";

/** The files that decide how the outputs are formatted. Outside `cwd`, only those that exist are worth watching. */
export function formatterSettings(formatter: FormatterName, outputs: readonly string[], cwd: string): string[] {
  const { settings, packageName }: Formatter = FORMATTERS[formatter];
  const names: string[] = [...settings, join("node_modules", packageName, "package.json")];
  const directories: Set<string> = new Set(outputs.flatMap((path: string): string[] => ancestorsOf(dirname(path))));
  return [...directories]
    .flatMap((directory: string): string[] => names.map((name: string): string => join(directory, name)))
    .filter((path: string): boolean => isInside(cwd, path) || existsSync(path));
}
