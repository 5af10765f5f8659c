import path from "node:path";
import { REPOSITORY } from "./support/process.js";
import { testScenarios } from "./support/scenarios/runner.js";

// The example plug-ins are laid out as scenarios, so each is generated, compiled and run.
testScenarios(path.join(REPOSITORY, "integration/examples"), "plugins/");
