import path from "node:path";
import { REPOSITORY } from "./support/process.js";
import { testScenarios } from "./support/scenarios/runner.js";

testScenarios(path.join(REPOSITORY, "_test_data"));
