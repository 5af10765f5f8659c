// Holds the border around the record of a run's inputs.
import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { REPOSITORY } from "./support/process.js";

const SRC = path.join(REPOSITORY, "src");
const sources = fs
  .readdirSync(SRC, { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".ts"))
  .map((name) => ({ name: name.replaceAll("\\", "/"), text: fs.readFileSync(path.join(SRC, name), "utf8") }));

it("keeps one record of a run's inputs, which the cache and a watch judge in one way", () => {
  const having = (pattern: RegExp) => sources.filter(({ text }) => pattern.test(text)).map(({ name }) => name);
  expect(having(/implements DiskObserver/)).toEqual(["cache/recorder.ts"]);
  expect(having(/\banswerTo\(/)).toEqual(["cache/changes.ts", "support/disk.ts"]);
  expect(having(/\bchangesIn\(/).sort()).toEqual(["cache/cache.ts", "cache/changes.ts", "cli/watch/look.ts"]);
  expect(having(/\baffectedBy\(/).sort()).toEqual(["cache/affected.ts", "cache/cache.ts", "run/incremental.ts"]);
  // Only the alarm, which says when to look, has its own way to the disk.
  expect(having(/from "node:fs/).filter((name) => name.startsWith("cli/watch/"))).toEqual(["cli/watch/alarm.ts"]);
  // The record is data, so it has no function and no collection that JSON would lose.
  expect(having(/=>|\): |Set<|Map</)).not.toContain("model/inputs.ts");
});
