import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { afterEach, expect, it, vi } from "vitest";
import { Store } from "../../src/cache/store.js";
import { runCli } from "../../src/cli/run.js";
import { generate } from "../../src/index.js";
import { project } from "../cli/project.js";
import { writeTree } from "../support/folders.js";
import { REPOSITORY, runNode } from "../support/process.js";
import { outcomeOf } from "./support.js";

const CLI = path.join(REPOSITORY, "dist/esm/src/cli/main.js");
const CACHE = "node_modules/.cache/datamapper";
const FLAGS = ["--from", "A", "--to", "B", "-d", "out.ts"];
const MODELS = "export interface A { id: number }\nexport interface B { id: string; note?: string }\n";

const withModules = (files: Record<string, string> = {}) =>
  project({
    "node_modules/.keep": "",
    "tsconfig.json": { compilerOptions: { strict: true, lib: ["es2022"], types: [] } },
    "models.ts": MODELS,
    ...files,
  });
const run = (cwd: string, args = FLAGS) => outcomeOf(runCli, args, cwd);
const read = (cwd: string, name = "out.ts") => fs.readFileSync(path.join(cwd, name), "utf8");
const entriesIn = (cwd: string) => (fs.existsSync(path.join(cwd, CACHE)) ? fs.readdirSync(path.join(cwd, CACHE)) : []);

/** A script to preload into the built command. */
const preload = (code: string) => ["--import", `data:text/javascript,${encodeURIComponent(code)}`];

afterEach(() => vi.unstubAllEnvs());

it("replays a run with its warnings, and loads the compiler only to build", async () => {
  const cwd = withModules();
  const telling = preload(`import { createRequire } from "node:module";
    process.on("exit", () => console.error(Object.keys(createRequire("/").cache).some((file) => /ts-morph/.test(file))));`);
  const say = async (...args: string[]) => (await runNode([...telling, CLI, ...args], cwd)).output;
  expect(await say(...FLAGS)).toMatch(/warning unmapped-target[^]*Wrote[^]*true\n$/);
  expect(await say(...FLAGS)).toMatch(/warning unmapped-target[^]*Up to date[^]*false\n$/);
  expect(await say(...FLAGS, "--check")).toMatch(/false\n$/);
  expect(await say(...FLAGS, "--no-cache")).toMatch(/true\n$/);
  for (const light of ["--help", "--version", "--frm"]) expect(await say(light)).toMatch(/false\n$/);
});

it("keeps one command apart from another", async () => {
  const cwd = withModules();
  await run(cwd);
  expect(await run(cwd, [...FLAGS, "--warnings", "error"])).toMatchObject({ status: 1 });
  expect(await run(cwd, [...FLAGS, "--name", "toB"])).toMatchObject({ hasBuilt: true });
  expect(await run(cwd)).toMatchObject({ hasBuilt: false, status: 0 });
  expect(read(cwd)).toContain("convertAToB");
});

it("does not replay over a file of the user's own", async () => {
  const cwd = withModules();
  await run(cwd);
  writeTree(cwd, { "out.ts": "export interface A { other: 1 }" });
  expect((await run(cwd)).stderr).toContain("ambiguous-model");
});

it.each([
  ["a failed run", ["--from", "A", "--to", "Missing"]],
  ["a stale check", [...FLAGS, "--check"]],
  ["--explain", [...FLAGS, "--explain"]],
  ["printed code", ["--from", "A", "--to", "B", "-d", "-"]],
  ["--no-cache", [...FLAGS, "--no-cache"]],
])("stores nothing for %s", async (_, args) => {
  const cwd = withModules();
  expect((await run(cwd, args)).hasBuilt).toBe(true);
  expect(fs.readdirSync(path.join(cwd, "node_modules"))).toEqual([".keep"]);
});

it("makes no node_modules, and uses the nearest one above", async () => {
  const bare = project({ "models.ts": MODELS });
  expect((await run(bare)).status).toBe(0);
  expect(fs.existsSync(path.join(bare, "node_modules"))).toBe(false);

  const cwd = withModules({ "inner/models.ts": MODELS });
  await run(path.join(cwd, "inner"));
  expect(entriesIn(cwd)).toHaveLength(1);
});

it("serves generate, unless it is told not to write", async () => {
  const cwd = withModules();
  const config = { options: [{ from: "A", to: "B", destination: "out.ts" }] };
  const dry = await generate(config, { cwd, write: false });
  expect(entriesIn(cwd)).toEqual([]);
  expect([await generate(config, { cwd }), await generate(config, { cwd })]).toEqual([dry, dry]);
  expect(entriesIn(cwd)).toHaveLength(1);
  writeTree(cwd, { "models.ts": MODELS.replace("number", "bigint") });
  expect((await generate(config, { cwd })).files[0]?.content).toContain("bigintToString");
});

it("replays a typed config until a file that it imports changes", async () => {
  const cwd = withModules({
    "datamapper.config.ts": `import { defineConfig } from "datamapper";
      import { name } from "./settings/name";
      export default defineConfig({ options: [{ from: "A", to: "B", destination: "out.ts", name }] });`,
    "settings/name.ts": 'export const name: string = "first";',
  });
  await run(cwd, []);
  expect(await run(cwd, [])).toMatchObject({ status: 0, hasBuilt: false });
  writeTree(cwd, { "settings/name.ts": 'export const name: string = "other";' });
  await run(cwd, []);
  expect(read(cwd)).toContain("function other(");
});

it("runs a typed config once in every run, and replays by its value", async () => {
  const cwd = withModules({
    "datamapper.config.ts": `import fs from "node:fs";
      fs.appendFileSync(__dirname + "/runs.log", "x");
      export default { options: [{ from: "A", to: "B", destination: "out.ts", name: process.env.NAME }] };`,
    "runs.log": "",
  });
  for (const [name, hasBuilt] of [
    ["one", true],
    ["one", false],
    ["two", true],
    ["one", false],
  ] as const) {
    vi.stubEnv("NAME", name);
    expect(await run(cwd, [])).toMatchObject({ status: 0, hasBuilt });
    expect(read(cwd)).toContain(`function ${name}(`);
  }
  expect(read(cwd, "runs.log")).toBe("xxxx");
});

const generator = (imports: string, content: string, pure = true) => ({
  "datamapper.config.yaml": "plugins: [./plugin.ts]\n",
  "models.ts": "/** @note */\nexport interface A { id: number }",
  "plugin.ts": `${imports}
    export default { name: "notes", pure: ${pure}, generators: [{ tag: "note", generate: async () => [{ path: "note.md", content: ${content} }] }] };`,
});

it("replays only if every plug-in says that it is pure, whatever their code mentions", async () => {
  const cwd = withModules({
    ...generator('import path from "node:path";', "path.basename(process.execPath)"),
    "quiet.ts": 'export default { name: "quiet" };',
  });
  for (const hasBuilt of [true, false]) expect(await run(cwd, [])).toMatchObject({ status: 0, hasBuilt });
  for (const _ of [1, 2]) expect(await run(cwd, ["--plugin", "quiet.ts"])).toMatchObject({ status: 0, hasBuilt: true });
  writeTree(cwd, { "quiet.ts": 'export default { name: "quiet", pure: "yes" };' });
  expect((await run(cwd, ["--plugin", "quiet.ts"])).stderr).toContain("neither true nor false");
});

it("replays a plug-in until a file that it imports changes", async () => {
  const cwd = withModules({
    ...generator('import text from "./text.json";', "text.note"),
    "text.json": '{"note":"one"}',
  });
  expect((await run(cwd, [])).stderr).toContain("Wrote");
  expect(await run(cwd, [])).toMatchObject({ status: 0, hasBuilt: false });
  writeTree(cwd, { "text.json": '{"note":"two"}' });
  await run(cwd, []);
  expect(read(cwd, "note.md")).toContain("two");
});

it.each<[string, Record<string, string>, string, Record<string, string>]>([
  [
    "JSON that it loads late",
    { "a.json": '{"note":"one"}' },
    '(await import("./a.json")).note',
    { "a.json": '{"note":"two"}' },
  ],
  [
    "what a JavaScript module imports",
    { "a.mjs": 'export { note } from "./b.mjs";', "b.mjs": 'export const note = "one";' },
    'require("./a.mjs").note',
    { "b.mjs": 'export const note = "two";' },
  ],
  [
    "a new file that an import now means",
    { "lib/a/index.ts": 'export const note = "one";' },
    'require("./lib/a").note',
    { "lib/a.ts": 'export const note = "two";' },
  ],
])("sees a change in a plug-in's input: %s", async (_, files, content, edit) => {
  const cwd = withModules({ ...generator("// The global process is only in a comment.", content), ...files });
  writeTree(cwd, { "datamapper.config.yaml": "plugins: [./plugin]\nscan: [models.ts]\n" });
  writeTree(cwd, { "tsconfig.json": { files: ["models.ts"], compilerOptions: { types: [] } } });
  expect((await runNode([CLI], cwd)).output).toContain("Wrote");
  expect(await run(cwd, [])).toMatchObject({ status: 0, hasBuilt: false });
  writeTree(cwd, edit);
  await runNode([CLI], cwd);
  expect(read(cwd, "note.md")).toContain("two");
});

it("replays a plug-in from a package until one of its files changes", async () => {
  const cwd = withModules({
    "models.ts": generator("", "")["models.ts"],
    "datamapper.config.yaml": "plugins: [notes]\n",
    "node_modules/notes/package.json": '{ "type": "module", "exports": { "import": "./index.js" } }',
    "node_modules/notes/index.js": generator('import { note } from "./note.js";', "note")["plugin.ts"],
    "node_modules/notes/note.js": 'export const note = "one";',
  });
  await runNode([CLI], cwd);
  expect(await run(cwd, [])).toMatchObject({ status: 0, hasBuilt: false });
  writeTree(cwd, { "node_modules/notes/note.js": 'export const note = "two";' });
  await runNode([CLI], cwd);
  expect(read(cwd, "note.md")).toContain("two");
});

it("follows a generated file that a model imports", async () => {
  const fields = "fields.map(({ name }) => `${name}: string`).join()";
  const cwd = withModules({
    "datamapper.config.yaml": "plugins: [./plugin.ts]\noptions: [{ from: A, to: B, destination: out.ts }]\n",
    "models.ts": "/** @dto */\nexport interface A { id: string }",
    "b.ts": 'import type { Dto } from "./dto";\nexport interface B extends Dto {}',
    "plugin.ts": `export default { name: "dto", pure: true, generators: [{ tag: "dto", generate: ([{ fields }]) =>
      [{ path: "dto.ts", content: "export interface Dto { " + ${fields} + " }" }] }] };`,
  });
  expect((await run(cwd, [])).stderr).toContain("Wrote");
  expect(read(cwd, "dto.ts")).toContain("id: string");
  writeTree(cwd, { "models.ts": "/** @dto */\nexport interface A { id: string; email: string }" });
  await run(cwd, []);
  expect(read(cwd)).toContain("email: from.email");
  expect((await run(cwd, ["--check"])).status).toBe(0);
  expect(await run(cwd, [])).toMatchObject({ status: 0, hasBuilt: false });
});

it.each([
  ["the environment", "", "process.env.NOTE"],
  ["a file", 'import fs from "node:fs";', 'fs.readFileSync(__dirname + "/note.txt", "utf8")'],
  ["through a package", 'import { note } from "notes";', "note()"],
])("never replays code that reads %s", async (_, imports, content) => {
  const cwd = withModules({
    ...generator(imports, content, false),
    "node_modules/notes/index.js": "exports.note = () => process.env.NOTE;",
  });
  for (const note of ["one", "two", "three"]) {
    vi.stubEnv("NOTE", note);
    writeTree(cwd, { "note.txt": note });
    await run(cwd, []);
    expect(read(cwd, "note.md")).toContain(note);
  }
});

it.each([
  ["cut short", (text: string) => text.slice(0, text.length / 2)],
  ["changed but still JSON", (text: string) => text.replaceAll("numberToString", "numberToStrung")],
  ["empty", () => ""],
])("ignores an entry that is %s", async (_, damage) => {
  const cwd = withModules();
  await run(cwd);
  const entry = path.join(CACHE, entriesIn(cwd)[0]!);
  writeTree(cwd, { [entry]: damage(read(cwd, entry)) });
  expect(await run(cwd, [...FLAGS, "--check"])).toMatchObject({ status: 0, hasBuilt: true });
  expect(await run(cwd)).toMatchObject({ status: 0, hasBuilt: false });
});

it("ignores an entry of another version, and keeps only so many", () => {
  const cwd = withModules();
  const store = Store.near(cwd)!;
  store.write("key", "version 1", "text");
  expect([store.read("key", "version 1"), store.read("key", "version 2")]).toEqual(["text", undefined]);
  for (let index = 0; index < 100; index++) store.write(`key ${index}`, "version 1", "text");
  expect(entriesIn(cwd)).toHaveLength(64);
});

it("works where the cache cannot be written", async () => {
  // Permissions do not bind root, so the refusal is made up.
  const refusing = preload(`import fs from "node:fs";
    const { writeFileSync } = fs;
    fs.writeFileSync = (file, ...rest) => {
      if (String(file).includes(".cache")) throw Object.assign(new Error("read-only"), { code: "EROFS" });
      return writeFileSync(file, ...rest);
    };`);
  const cwd = withModules();
  expect(await runNode([...refusing, CLI, ...FLAGS], cwd)).toMatchObject({ ok: true });
  expect(entriesIn(cwd)).toEqual([]);
  expect(read(cwd)).toContain("numberToString");

  const blocked = withModules({ "node_modules/.cache": "a file" });
  for (const _ of [1, 2]) expect(await run(blocked)).toMatchObject({ status: 0, hasBuilt: true });
});

it("recovers from a run that is killed while it stores", async () => {
  const dying = preload(`import fs from "node:fs";
    const { writeFileSync } = fs;
    fs.writeFileSync = (file, text, ...rest) => {
      if (!String(file).includes(".cache")) return writeFileSync(file, text, ...rest);
      writeFileSync(file, text.slice(0, 100));
      process.kill(process.pid, "SIGKILL");
    };`);
  const cwd = withModules();
  const [status] = await once(spawn(process.execPath, [...dying, CLI, ...FLAGS], { cwd, stdio: "ignore" }), "exit");
  expect(status).not.toBe(0);
  expect(await run(cwd, [...FLAGS, "--check"])).toMatchObject({ status: 0, hasBuilt: true });
  expect(await run(cwd)).toMatchObject({ status: 0, hasBuilt: false });
});

it("is shared by runs at the same time", async () => {
  const cwd = withModules();
  const runs = await Promise.all([1, 2, 3].map(() => runNode([CLI, ...FLAGS], cwd)));
  expect(runs.map(({ ok }) => ok)).toEqual([true, true, true]);
  expect(entriesIn(cwd)).toHaveLength(1);
  for (const more of [[], ["--no-cache"]]) expect((await run(cwd, [...FLAGS, "--check", ...more])).status).toBe(0);
});
