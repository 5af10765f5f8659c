import { dirname } from "node:path";
import type { Formatter } from "./formatter.js";
import { nearestWith, workingDirectoryFor } from "./home.js";

const CONFIGS: readonly string[] = ["biome.json", "biome.jsonc", ".biome.json", ".biome.jsonc"];

export const BIOME: Formatter = {
  packageName: "@biomejs/biome",
  command: "biome",
  settings: [...CONFIGS, ".editorconfig", ".gitignore", ".ignore", "package.json"],
  emptyConfig: "biome.json",
  // Unlike `format`, `check` also sorts the imports, which `biome ci` demands.
  flags: [
    "check",
    "--write",
    "--linter-enabled=false",
    "--files-ignore-unknown=true",
    "--no-errors-on-unmatched",
    "--colors=off",
  ],
  homeOf: (file: string, cwd: string): string =>
    nearestWith(CONFIGS, dirname(file)) ?? workingDirectoryFor(file, cwd, []),
  argumentFor: (path: string): string => `./${path}`,
};
