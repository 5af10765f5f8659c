// The scenario tests hold each expected text equal to what is generated, so nothing has to be generated here.
import path from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { isGeneratedText } from "../src/model/output.js";
import { builtInFiles } from "../src/write/built-ins.js";
import { discard, scratchFolder, writeTree } from "./support/folders.js";
import { REPOSITORY } from "./support/process.js";
import { readExpected } from "./support/scenarios/expected.js";
import { findScenarios } from "./support/scenarios/scenario.js";
import { INTEGRATION, runTool } from "./support/tools.js";

const ESLINT_CONFIG = `import js from "@eslint/js";
import ts from "typescript-eslint";

export default [js.configs.recommended, ...ts.configs.recommended];
`;
/** A linter that reports nothing but this file has read the folder with its recommended rules on. */
const WRONG = "code/wrong.ts";

const generated = ["_test_data", "integration/_test_data"].flatMap((root) =>
  findScenarios(path.join(REPOSITORY, root)).flatMap((scenario) =>
    Object.entries(readExpected(scenario))
      .map(([name, text]) => [`code/${root}/${scenario.name}/${fileNameOf(name)}`, text] as const)
      .filter(([name, text]) => /\.[cm]?tsx?$/.test(name) && isGeneratedText(text)),
  ),
);
const builtIns = builtInFiles("code/converts", "all", ".js").map((file) => [file.path, file.content] as const);
const files = Object.fromEntries([...generated, ...builtIns, [WRONG, "export type Wrong = any;\n"]]);
let folder = "";

function fileNameOf(expected: string): string {
  return expected === "stdout.txt" ? "stdout.ts" : expected.replace(/\.txt$/, "");
}

beforeAll(() => {
  expect(generated.length).toBeGreaterThan(100);
  folder = scratchFolder(INTEGRATION, "lint");
  writeTree(folder, { ...files, "biome.json": {}, "eslint.config.mjs": ESLINT_CONFIG });
});

afterAll(() => discard(folder));

it.concurrent("Biome's recommended rules have nothing to say, at any severity", async () => {
  const { output } = await runTool("biome", ["lint", "--max-diagnostics=none", "--reporter=github", "code"], folder);
  const found = output.split("\n").filter((line) => line.startsWith("::"));
  expect(found).toEqual([expect.stringMatching(/noExplicitAny.*wrong\.ts/)]);
});

it.concurrent("the recommended rules of ESLint and typescript-eslint have nothing to say", async () => {
  const { stdout, output } = await runTool("eslint", ["--format=json", "code"], folder);
  expect(stdout, output).not.toBe("");
  const results: { filePath: string; messages: { line: number; ruleId: string; message: string }[] }[] =
    JSON.parse(stdout);
  expect(results).toHaveLength(Object.keys(files).length);
  const found = results.flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId, message }) => `${path.relative(folder, filePath)}:${line} ${ruleId}: ${message}`),
  );
  expect(found).toEqual([expect.stringMatching(/wrong\.ts.*no-explicit-any/)]);
});
