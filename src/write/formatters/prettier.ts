import type { Formatter } from "./formatter.js";
import { workingDirectoryFor } from "./home.js";

const SCRIPTS: readonly string[] = ["js", "mjs", "cjs", "ts", "mts", "cts"];

export const PRETTIER: Formatter = {
  packageName: "prettier",
  command: "prettier",
  settings: [
    ".prettierrc",
    ...["json", "json5", "yaml", "yml", "toml", ...SCRIPTS].map((ending: string): string => `.prettierrc.${ending}`),
    ...SCRIPTS.map((ending: string): string => `prettier.config.${ending}`),
    "package.json",
    "package.yaml",
    ".editorconfig",
    ".prettierignore",
    ".gitignore",
  ],
  emptyConfig: ".prettierrc",
  flags: ["--write", "--ignore-unknown", "--no-error-on-unmatched-pattern", "--no-color"],
  homeOf: (file: string, cwd: string): string => workingDirectoryFor(file, cwd, [".prettierignore"]),
  argumentFor: (path: string): string => `./${path}`,
};
