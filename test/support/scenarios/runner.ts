import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { afterAll, beforeAll, expect, it, type TestContext } from "vitest";
import { discard, scratchFolder } from "../folders.js";
import { runNode } from "../process.js";
import { compileScenarios } from "./compile.js";
import { exitStatusFor, headlinesIn } from "./diagnostics.js";
import { readExpected, textsOf, writeExpected } from "./expected.js";
import { generate, type Generated } from "./generate.js";
import { findScenarios, runsOf, type Scenario, withTwin } from "./scenario.js";
import { CHECK_PACKAGE, installPackages } from "./workspace.js";

const UPDATE = Boolean(process.env["UPDATE"]) || process.env["MODE"] === "update";
const VALUES_TIMEOUT = 60_000;
const HOOK = JSON.stringify(new URL("bundler-resolution.mjs", import.meta.url).href);
const REGISTER_HOOK = `data:text/javascript,${encodeURIComponent(`import { register } from "node:module"; register(${HOOK});`)}`;

/** Filled in before the first test of the enclosing suite, and valid until its last. */
export interface ScenarioRun {
  workFolder: string;
  readonly generated: Generated[];
}

/**
 * Declares one test for each `<group>/<name>` folder of `root`. Scenarios can import the dependencies of the package
 * that holds `root`. SCENARIO=a,b selects by substring, UPDATE=1 rewrites expected/, KEEP=1 keeps the work folder.
 */
export function testScenarios(root: string, group = ""): ScenarioRun {
  const wanted = (process.env["SCENARIO"] ?? "").split(",");
  const scenarios = findScenarios(root)
    .filter(({ name }) => name.startsWith(group))
    .flatMap(withTwin)
    .filter(({ name }) => wanted.some((part) => name.includes(part)));
  if (scenarios.length === 0) it.skip(`no scenario here matches "${wanted.join()}"`, () => {});

  const run: ScenarioRun = { workFolder: "", generated: [] };
  const crashes = new Map<string, unknown>();
  let compileErrors = new Map<string, string>();

  beforeAll(async () => {
    run.workFolder = scratchFolder(path.dirname(root), "scenarios");
    await installPackages(run.workFolder);
    for (const scenario of scenarios) {
      try {
        run.generated.push(await generate(scenario, run.workFolder));
      } catch (error) {
        crashes.set(scenario.name, error);
      }
      // Generation never waits for I/O; this lets the worker answer vitest in between.
      await setImmediate();
    }
    compileErrors = await compileScenarios(run.workFolder, run.generated);
  });

  afterAll(() => discard(run.workFolder));

  for (const scenario of scenarios) {
    it.concurrent(scenario.name, async (test) => {
      const generated = run.generated.find(({ name }) => name === scenario.name);
      if (generated === undefined) throw crashes.get(scenario.name);
      checkOutcome(generated);
      checkTexts(scenario, generated, test);
      if (generated.status !== 0) return;
      const errors = compileErrors.get(scenario.name);
      if (errors !== undefined) expect.fail(`does not compile:\n${errors}`);
      await checkValues(generated);
    });
  }
  return run;
}

function checkOutcome({ status, diagnostics, changed, files }: Generated): void {
  if (headlinesIn(diagnostics).some(({ code }) => code === "internal")) expect.fail(diagnostics);
  expect(status, `the exit status after:\n${diagnostics}`).toBe(exitStatusFor(diagnostics));
  if (status === 0) return;
  expect(changed, "files changed by a failed run").toEqual([]);
  // Otherwise an update would record a regression as the expected result, and the values would never run again.
  if (files.includes("values.ts")) expect.fail(`there is a values.ts, but generation failed:\n${diagnostics}`);
}

function checkTexts(scenario: Scenario, generated: Generated, { expect }: TestContext): void {
  const actual = textsOf(generated);
  if (UPDATE && scenario.twinOf === undefined) return writeExpected(scenario, actual);
  const expected = readExpected(scenario);
  for (const name of new Set([...Object.keys(expected), ...Object.keys(actual)])) {
    expect.soft(actual[name] ?? "", `expected/${name} (npm run test:update rewrites it)`).toBe(expected[name] ?? "");
  }
}

async function checkValues({ folder, apart, files, changed, stdout }: Generated): Promise<void> {
  if (!files.includes("values.ts")) {
    const onlyPrinted = changed.length === 0 && stdout !== "";
    if (!onlyPrinted) expect.fail("generation succeeded, so the scenario needs a values.ts");
    return;
  }
  const flags = ["--enable-source-maps", "--require", CHECK_PACKAGE, ...(apart ? ["--import", REGISTER_HOOK] : [])];
  for (const zone of runsOf({ folder }).timeZones ?? [undefined]) {
    const { ok, output } = await runNode([...flags, "values.js"], folder, VALUES_TIMEOUT, zone ? { TZ: zone } : {});
    const trace = output.replaceAll(/^\s+at .*(?:node:|scenario-check).*\n/gm, "");
    if (!ok) expect.fail(`values.ts failed${zone ? ` in ${zone}` : ""}:\n${trace}`);
  }
}
