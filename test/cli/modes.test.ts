import fs from "node:fs";
import path from "node:path";
import { applyPatch } from "diff";
import { expect, it } from "vitest";
import { runCli } from "../../src/cli/run.js";
import { HEADER } from "../../src/model/output.js";
import { staleOf } from "../../src/write/stale.js";
import { readTree, writeTree } from "../support/folders.js";
import { mapperFiles, project } from "./project.js";

const AB = "--from A --to B -d out.ts";
const MODELS = { "a.ts": "export interface A { x: string }", "b.ts": "export interface B { x: number }" };

async function run(line: string, cwd: string, isLive = false) {
  const said = { stdout: "", stderr: "" };
  const stream = (name: keyof typeof said) => ({ write: (text: string) => (said[name] += text) });
  const status = await runCli(line.split(" "), { cwd, stdout: stream("stdout"), stderr: stream("stderr"), isLive });
  return { status, ...said };
}

async function json(line: string, cwd: string) {
  const { status, stdout, stderr } = await run(`${line} --json`, cwd);
  expect(stderr).toBe("");
  return { status, ...JSON.parse(stdout) };
}

it("checks converters and copied built-ins, apart from their line endings", async () => {
  const cwd = project(MODELS);
  expect((await json(AB, cwd)).files).toContainEqual({ path: "out.ts", status: "created" });
  for (const [name, text] of readTree(cwd)) writeTree(cwd, { [name]: text.toString().replaceAll("\n", "\r\n") });
  expect(await run(`${AB} --check`, cwd)).toMatchObject({ status: 0, stderr: expect.stringMatching(/^Up to date/) });

  const copy = path.join(cwd, "datamapper-converts/number.ts");
  fs.appendFileSync(copy, "// mine\n");
  fs.chmodSync(copy, 0o444);
  const before = readTree(cwd);
  const { status, stderr } = await run(`${AB} --check`, cwd);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^datamapper-converts\/number.ts:\d+ error stale: [^]*\n +-\/\/ mine\n\nOut of date: 1 built/);
  expect(readTree(cwd)).toEqual(before);
});

it("gives a diff in JSON that turns the old file into the new one", async () => {
  const cwd = project(MODELS);
  const read = () => fs.readFileSync(path.join(cwd, "out.ts"), "utf8");
  const missing = await json(`${AB} --check`, cwd);
  await run(AB, cwd);
  expect(applyPatch("", missing.files[0].diff)).toBe(read());

  writeTree(cwd, { "b.ts": "export interface B { x: bigint }" });
  const stale = await json(`${AB} --check --explain`, cwd);
  expect(stale).toMatchObject({ status: 1, explanation: [{ converter: "convertAToB" }] });
  expect(stale.files[0]).toMatchObject({ path: "out.ts", status: "stale" });
  expect(stale.diagnostics[0]).toMatchObject({ code: "stale", file: "out.ts" });
  const old = read().split("\n");
  const patched = applyPatch(read(), stale.files[0].diff);
  expect((await json(AB, cwd)).files[0]).toEqual({ path: "out.ts", status: "updated" });
  expect(patched).toBe(read());
  const fresh = read().split("\n");
  expect(stale.diagnostics[0].line).toBe(old.findIndex((line, index) => line !== fresh[index]) + 1);
});

it("gives a whole-file diff where the edits are too many to search", () => {
  const text = (word: string) => `${HEADER}\n${Array.from({ length: 1100 }, (_, at) => `${word}${at}\n`).join("")}`;
  const file = path.join(project({ "out.ts": text("old") }), "out.ts");
  const output = { path: file, content: text("new"), kind: "converters" } as const;
  const { diff } = staleOf({ file: output, realPath: file, status: "updated" });
  expect(applyPatch(text("old"), `${diff.join("\n")}\n`)).toBe(text("new"));
});

it.each([
  ["--oops", 2, "bad-usage"],
  [`${AB} --watch`, 2, "bad-usage"],
  ["-c broken.yaml", 2, "bad-config"],
  ["--from A --to Nope --explain", 1, "model-not-found"],
  ["--from A --to B -d a.ts --check --no-copy-converts", 1, "not-generated"],
  ["--version", 0, undefined],
])("prints one object for %s", async (line, status, code) => {
  const result = await json(line, project({ ...MODELS, "broken.yaml": "options: [" }));
  expect([result.status, result.files, result.diagnostics[0]?.code]).toEqual([status, [], code]);
});

it("shows progress on a terminal only, and erases it", async () => {
  const cwd = project(MODELS);
  expect((await run(AB, cwd)).stderr).toMatch(/^Wrote /);
  const frames = (await run(AB, cwd, true)).stderr.split("\r\u001b[K");
  expect(frames).toContain("[2/3] Planning 1 mapping...");
  expect(frames.at(-1)).toMatch(/^Up to date/);
});

it("checks, explains and reports a mapper in code", async () => {
  const cwd = project(mapperFiles("fields: { label: (a) => a.x }"));
  expect((await json("scan", cwd)).files).toContainEqual({ path: "a.mapper.gen.ts", status: "created" });
  expect(await run("scan --check", cwd)).toMatchObject({ status: 0 });
  expect((await run("scan --explain", cwd)).stdout).toMatch(/label .*aToB\.fields\.label/);

  writeTree(cwd, mapperFiles('fields: { label: "x" }'));
  expect(await json("scan --check", cwd)).toMatchObject({ status: 1, diagnostics: [{ code: "stale" }] });
  writeTree(cwd, mapperFiles(""));
  expect((await json("scan", cwd)).diagnostics).toMatchObject([{ code: "unmapped-target", file: "a.mapper.ts" }]);
});
