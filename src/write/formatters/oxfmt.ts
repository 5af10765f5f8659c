import type { Formatter } from "./formatter.js";
import { workingDirectoryFor } from "./home.js";

const CONFIGS: readonly string[] = [".oxfmtrc.json", ".oxfmtrc.jsonc", "oxfmt.config.ts", "oxfmt.config.mts"];

export const OXFMT: Formatter = {
  packageName: "oxfmt",
  command: "oxfmt",
  settings: [...CONFIGS, ".editorconfig", ".prettierignore", ".gitignore"],
  emptyConfig: ".oxfmtrc.json",
  flags: ["--no-error-on-unmatched-pattern"],
  homeOf: (file: string, cwd: string): string => workingDirectoryFor(file, cwd, [...CONFIGS, ".prettierignore"]),
  argumentFor: (path: string): string => `./${path}`,
};
