import fs from "node:fs";
import { expect, it } from "vitest";
import { readCommand } from "../../src/cli/command.js";
import { helpText } from "../../src/cli/help.js";
import { project } from "./project.js";

it("accepts the commands and the config that the manual and the help show", async () => {
  const page = fs.readFileSync(new URL("../../docs/reference/cli.md", import.meta.url), "utf8");
  const config = /```yaml\s([^`]+)```/.exec(page)?.[1] ?? "";
  const cwd = project({
    "mappings.yaml": config,
    "datamapper.config.yaml": config,
    "m.ts": "/** @datamapper --to B */ export interface A {}",
  });
  const lines = [...page.matchAll(/^\| `datamapper(.*?)`/gm), ...helpText().matchAll(/^ {4}datamapper(.*)/gm)];
  expect(lines.length).toBeGreaterThan(5);
  for (const [, line = ""] of lines) {
    expect((await readCommand(line.split(" ").filter(Boolean), cwd)).diagnostics, line).toEqual([]);
  }
});
