import path from "node:path";
import { REPOSITORY } from "./support/process.js";
import { testScenarios } from "./support/scenarios/runner.js";

// These scenarios import the real packages that integration/package.json installs.
testScenarios(path.join(REPOSITORY, "integration/_test_data"));
