import fs from "node:fs";
import path from "node:path";
import { type Finished, REPOSITORY, runNode } from "./process.js";

export const INTEGRATION = path.join(REPOSITORY, "integration");

/** The real formatters and linters: the name that a project installs each under, and where this repository has it. */
const TOOLS = {
  prettier: ["prettier", "integration/node_modules/prettier"],
  "prettier-2": ["prettier", "integration/node_modules/prettier-2"],
  biome: ["@biomejs/biome", "integration/node_modules/@biomejs/biome"],
  oxfmt: ["oxfmt", "node_modules/oxfmt"],
  eslint: ["eslint", "integration/node_modules/eslint"],
} as const;

export type Tool = keyof typeof TOOLS;

/** Makes the tool one of the packages of the project in `folder`. */
export function installTool(tool: Tool, folder: string): void {
  const [name, source] = TOOLS[tool];
  const link = path.join(folder, "node_modules", name);
  fs.mkdirSync(path.dirname(link), { recursive: true });
  fs.symlinkSync(path.join(REPOSITORY, source), link, "junction");
}

export function runTool(tool: Tool, args: readonly string[], cwd: string): Promise<Finished> {
  const [name, source] = TOOLS[tool];
  const { bin } = JSON.parse(fs.readFileSync(path.join(REPOSITORY, source, "package.json"), "utf8"));
  return runNode(
    [path.join(REPOSITORY, source, typeof bin === "string" ? bin : bin[path.basename(name)]), ...args],
    cwd,
  );
}
