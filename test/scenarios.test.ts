import path from "node:path";
import { expect, it } from "vitest";
import { REPOSITORY } from "./support/process.js";
import { COMPILERS, errorsUnder } from "./support/scenarios/compilers.js";
import { testScenarios } from "./support/scenarios/runner.js";

const run = testScenarios(path.join(REPOSITORY, "_test_data"));

// Six more compilers would slow down the work on a single scenario.
it.skipIf(process.env["SCENARIO"]).each(COMPILERS)(
  "all output and the built-ins compile under TypeScript $version, $settings",
  async (compiler) => expect((await errorsUnder(compiler, run)).join("")).toBe(""),
);
