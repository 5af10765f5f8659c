import { EventEmitter, once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { expect, it, onTestFinished, vi } from "vitest";
import { RunCache } from "../../src/cache/cache.js";
import type { InputChange } from "../../src/cache/changes.js";
import { runCli } from "../../src/cli/run.js";
import { watchLoop } from "../../src/cli/watch/loop.js";
import { bytesOf } from "../../src/support/disk.js";
import { writeTree } from "../support/folders.js";
import { installTool } from "../support/tools.js";
import { mapperFiles, project } from "./project.js";

function watching(line: string, files: Record<string, string>) {
  const cwd = project(files);
  const [controller, events] = [new AbortController(), new EventEmitter()];
  let said = "";
  const stream = { write: (text: string) => ((said += text), events.emit("said")) };
  const terminal = { cwd, stdout: stream, stderr: stream, interruption: () => controller.signal };
  const status = runCli([...line.split(" ").filter(Boolean), "--watch"], terminal);
  const stop = () => (controller.abort(), status);
  onTestFinished(async () => void (await stop()));
  return {
    stop,
    at: (name: string) => path.join(cwd, name),
    write: (tree: Record<string, string>) => writeTree(cwd, tree),
    read: (name: string) => fs.readFileSync(path.join(cwd, name), "utf8"),
    /** Waits for a message, and returns all that was said since the last wait. */
    async until(pattern: RegExp) {
      while (!pattern.test(said)) await once(events, "said");
      // By then the loop has looked for changes, so the next change has to be noticed by a watcher.
      await setImmediate();
      const text = said;
      said = "";
      return text;
    },
  };
}

const A = "export interface A { x: string }";
const B = (type: string) => `export interface B { x: ${type} }`;

it("follows imports, saves by rename and replaced directories, and never its own output", async () => {
  const watch = watching("--from A --from-source a.ts --to B --to-source b.ts -d gen/out.ts", {
    "a.ts": A,
    "b.ts": `import type { X } from "./deep/er/x.js"; ${B("X")}`,
  });
  await watch.until(/broken-source[^]*Watching/);
  watch.write({ "deep/er/x.ts": "export type X = number;" });
  await watch.until(/Wrote gen\/out.ts/);

  for (const [type, converter] of Object.entries({ bigint: "stringToBig", Date: "stringToDate" })) {
    watch.write({ "deep/er/x.ts~": `export type X = ${type};` });
    fs.renameSync(watch.at("deep/er/x.ts~"), watch.at("deep/er/x.ts"));
    expect((await watch.until(/Wrote gen/)).match(/Changed: .*/g)).toEqual(["Changed: deep/er/x.ts"]);
    expect(watch.read("gen/out.ts")).toContain(converter);
  }

  fs.rmSync(watch.at("deep"), { recursive: true });
  watch.write({ "deep/er/x.ts": "export type X = symbol;" });
  await watch.until(/no-conversion/);
  watch.write({ "deep/er/x.ts": "export type X = string;" });
  await watch.until(/Wrote gen/);
  fs.rmSync(watch.at("gen"), { recursive: true });
  await watch.until(/Wrote gen/);
  expect(await watch.stop()).toBe(0);
});

it("survives a broken config, and sees new and deleted files, functions and the tsconfig", async () => {
  const watch = watching("", { "datamapper.config.yaml": "options: [", "src/a.ts": A });
  await watch.until(/bad-config[^]*Watching/);
  watch.write({ "datamapper.config.yaml": "options: [{ from: A, to: B, destination: out.ts, cf: 'cf/*.ts' }]" });
  await watch.until(/model-not-found/);
  watch.write({ "src/new/b.ts": B("symbol"), "cf/one.ts": "export {};" });
  await watch.until(/no-conversion/);
  watch.write({ "cf/two.ts": "export const intern = (text: string): symbol => Symbol.for(text);" });
  await watch.until(/Wrote out.ts/);
  expect(watch.read("out.ts")).toContain('"./cf/two.js"');

  watch.write({ "src/twin.ts": B("number") });
  await watch.until(/ambiguous-model/);
  fs.rmSync(watch.at("src/twin.ts"));
  await watch.until(/Up to date/);
  watch.write({ "tsconfig.json": '{ "compilerOptions": { "module": "preserve", "types": [], "lib": ["es2020"] } }' });
  await watch.until(/Wrote out.ts/);
  expect(watch.read("out.ts")).toContain('"./cf/two"');
});

it("formats each run, and follows the formatter's installation and config", async () => {
  const watch = watching("--from A --to B -d out.ts --formatter prettier", { "a.ts": A, "b.ts": B("string") });
  await watch.until(/formatter-failed[^]*Watching/);
  installTool("prettier", watch.at("."));
  await watch.until(/Wrote out.ts/);
  watch.write({ ".prettierrc": '{ "singleQuote": true }' });
  await watch.until(/Wrote out.ts/);
  expect(watch.read("out.ts")).toContain("'./a.js'");
  watch.write({ "b.ts": B("number") });
  await watch.until(/Wrote out.ts/);
  expect(watch.read("out.ts")).toContain("'A.x'");
});

/** Runs the loop on one file until its second run, and returns what that one was told. */
async function secondRun(duringFirst: (file: string) => void) {
  const cwd = project({ "a.ts": "1" });
  const [file, controller] = [path.join(cwd, "a.ts"), new AbortController()];
  const runs: (readonly string[])[] = [];
  const rebuild = async (changes: readonly InputChange[]) => {
    const cache = RunCache.recording(cwd);
    cache.record(() => bytesOf(file));
    if (runs.push(changes.map((change) => change.path)) === 1) duringFirst(file);
    else controller.abort();
    return { observations: cache.observations(), outputs: [] };
  };
  await watchLoop(rebuild, cwd, controller.signal);
  return runs[1]?.map((changed) => path.basename(changed));
}

it("does not lose a change that is made during a run", async () => {
  expect(await secondRun((file) => fs.writeFileSync(file, "2"))).toEqual(["a.ts"]);
  expect(await secondRun((file) => fs.rmSync(file))).toEqual(["a.ts"]);
});

it("polls when the system has no more watches", async () => {
  const watch = watching("--from A --to B -d out.ts", { "a.ts": A, "b.ts": B("string") });
  const spy = vi.spyOn(fs, "watch").mockImplementation(() => {
    throw Object.assign(new Error("no watches left"), { code: "ENOSPC" });
  });
  onTestFinished(() => spy.mockRestore());
  await watch.until(/Watching/);
  watch.write({ "b.ts": B("symbol") });
  await watch.until(/no-conversion/);
  watch.write({ "b.ts": B("number") });
  expect(await watch.until(/Wrote out.ts/)).toContain("Changed: b.ts");
  expect(spy).toHaveBeenCalled();
});

it("follows a mapper in code, its models and a new mapper", async () => {
  const files = mapperFiles('fields: { label: "x" }');
  const watch = watching("scan", files);
  await watch.until(/Wrote a.mapper.gen.ts[^]*Watching/);
  watch.write({ "a.mapper.ts": mapperFiles("fields: { label: (a) => a.x }")["a.mapper.ts"] ?? "" });
  await watch.until(/Wrote a.mapper/);
  expect(watch.read("a.mapper.gen.ts")).toContain("aToB.fields.label");
  watch.write({ "models.ts": files["models.ts"]?.replace("x: number", "x: bigint") ?? "" });
  await watch.until(/Wrote a.mapper/);
  expect(watch.read("a.mapper.gen.ts")).toContain("stringToBigint");
  watch.write({ "more/b.mapper.ts": files["a.mapper.ts"]?.replace("./models", "../models") ?? "" });
  await watch.until(/Wrote more\/b.mapper.gen.ts/);
});

it("follows a plug-in, what it imports, and a new tagged declaration", async () => {
  const watch = watching("--plugin plugin.ts", {
    "plugin.ts": `import { title } from "./title.js";
      export default { name: "list", generators: [{ tag: "doc", generate: (found) => [{ path: "all.md", content: title + found.length }] }] };`,
    "title.ts": 'export const title = "one ";',
  });
  await watch.until(/Wrote all.md[^]*Watching/);
  watch.write({ "title.ts": 'export const title = "two ";' });
  await watch.until(/Wrote all.md/);
  watch.write({ "src/a.ts": `/** @doc */\n${A}` });
  await watch.until(/Wrote all.md/);
  expect(watch.read("all.md")).toContain("two 1");
});
