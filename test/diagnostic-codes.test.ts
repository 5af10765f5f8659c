import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { DIAGNOSTIC_CODES } from "../src/model/diagnostic.js";
import { REPOSITORY } from "./support/process.js";
import { headlinesIn } from "./support/scenarios/diagnostics.js";
import { readExpected } from "./support/scenarios/expected.js";
import { findScenarios } from "./support/scenarios/scenario.js";

it("has a scenario for every diagnostic code", () => {
  const shown = findScenarios(path.join(REPOSITORY, "_test_data"))
    .flatMap((scenario) => headlinesIn(readExpected(scenario)["diagnostics.txt"] ?? ""))
    .map(({ code }) => code);
  const missing = DIAGNOSTIC_CODES.filter((code) => code !== "internal" && !shown.includes(code));
  expect(missing).toEqual([]);
});

it("documents every diagnostic code", () => {
  const page = fs.readFileSync(path.join(REPOSITORY, "docs/reference/diagnostics.md"), "utf8");
  expect(DIAGNOSTIC_CODES.filter((code) => !page.includes(`| \`${code}\` `))).toEqual([]);
});
