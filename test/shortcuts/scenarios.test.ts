// The other tests of the scenarios take every shortcut. Here a full run, and then its replay, give the same texts.
import path from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { discard, readTree, scratchFolder } from "../support/folders.js";
import { REPOSITORY } from "../support/process.js";
import { withoutSummary } from "../support/scenarios/diagnostics.js";
import { readExpected, textsOf } from "../support/scenarios/expected.js";
import { generate } from "../support/scenarios/generate.js";
import { commandLineOf, findScenarios } from "../support/scenarios/scenario.js";
import { installPackages } from "../support/scenarios/workspace.js";
import { loadFullCli, outcomeOf } from "./support.js";

const fullCli = await loadFullCli();
const wanted = (process.env["SCENARIO"] ?? "").split(",");

describe.skipIf(process.env["MODE"] === "update").each(["_test_data", "integration/_test_data"])("%s", (name) => {
  const root = path.join(REPOSITORY, name);
  const scenarios = findScenarios(root).filter((scenario) => wanted.some((part) => scenario.name.includes(part)));
  const counts = { succeeded: 0, replayed: 0 };
  let workFolder: string;

  beforeAll(async () => {
    workFolder = scratchFolder(path.dirname(root), "full");
    await installPackages(workFolder);
  });
  afterAll(() => discard(workFolder));

  it.for(scenarios)("$name", async (scenario) => {
    const full = await generate(scenario, workFolder, fullCli);
    expect(textsOf(full)).toEqual(readExpected(scenario));
    if (full.status !== 0 || full.stdout !== "") return;

    const before = readTree(full.folder);
    const again = await outcomeOf(fullCli, commandLineOf(scenario), full.folder);
    expect(again.status).toBe(0);
    expect(withoutSummary(again.stderr).replaceAll(full.folder, "<scenario>")).toBe(full.diagnostics);
    expect([...readTree(full.folder)].filter(([file, bytes]) => !before.get(file)?.equals(bytes))).toEqual([]);
    counts.succeeded++;
    if (!again.hasBuilt) counts.replayed++;
  });

  it.skipIf(process.env["SCENARIO"])("has replayed nearly every second run", () => {
    expect(counts.replayed / counts.succeeded).toBeGreaterThan(0.9);
  });
});
