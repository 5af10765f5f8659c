import fs from "node:fs";
import path from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { generate } from "../../src/index.js";
import { HEADER } from "../../src/model/output.js";
import { writeTree } from "../support/folders.js";
import { TestProject, type Tree } from "../support/project.js";
import { installTool, runTool, type Tool } from "../support/tools.js";

const FLAGS = "--from A --to B -d gen/out.ts";
const COPY = "gen/datamapper-converts/error.ts";
const STYLE = { semi: false, singleQuote: true, useTabs: true };
const BIOME_STYLE = { javascript: { formatter: { quoteStyle: "single", semicolons: "asNeeded" } } };
const STYLED_IMPORT = /^import .* from '.*'$/m;
const BASE: Tree = {
  "package.json": { type: "module" },
  "tsconfig.json": { compilerOptions: { strict: true, module: "nodenext", lib: ["es2022"], types: [] } },
  // Biome sorts m9 before m10, and datamapper does not.
  "m10.ts": "/** @doc */\nexport interface A { n: string }",
  "m9.ts": "export interface B { n: number }",
};
const PLUGIN = `export default { name: "mine", generators: [{ tag: "doc", generate: () => [
  { path: "gen/names.ts", content: 'export const names = [ "A" ];' },
  { path: "gen/names.json", content: '{"names":["A"]}' },
  { path: "gen/names.sql", content: "select   1;" },
] }] };`;

interface Setup {
  readonly tool: Tool;
  readonly formatter: "prettier" | "biome" | "oxfmt";
  readonly config: string;
  readonly style: object;
  /** Settings under which it passes over the copies of the built-ins. */
  readonly ignoring: Tree;
  readonly check: readonly string[];
}

const PRETTIER: Setup = {
  tool: "prettier",
  formatter: "prettier",
  config: ".prettierrc",
  style: STYLE,
  ignoring: { ".prettierignore": "datamapper-converts/\n" },
  check: ["--check"],
};
const SETUPS: readonly Setup[] = [
  PRETTIER,
  { ...PRETTIER, tool: "prettier-2" },
  {
    tool: "biome",
    formatter: "biome",
    config: "biome.json",
    style: BIOME_STYLE,
    ignoring: { "biome.json": { ...BIOME_STYLE, files: { includes: ["**", "!**/datamapper-converts"] } } },
    check: ["ci", "--error-on-warnings"],
  },
  {
    tool: "oxfmt",
    formatter: "oxfmt",
    config: ".oxfmtrc.json",
    style: STYLE,
    ignoring: { ".oxfmtrc.json": { ...STYLE, ignorePatterns: ["datamapper-converts/"] } },
    check: ["--check"],
  },
];

function projectWith({ tool, config, style }: Setup, files: Tree = {}): TestProject {
  const project = new TestProject({ ...BASE, [config]: style, ...files });
  onTestFinished(() => project.remove());
  installTool(tool, project.folder);
  return project;
}

/** A project whose `prettier` is this script, which finds the files that it was given in `files`. */
function projectWithScript(script: string): TestProject {
  const project = new TestProject({
    ...BASE,
    "node_modules/prettier/package.json": { bin: "cli.cjs" },
    "node_modules/prettier/cli.cjs": `const fs = require("node:fs");
      const files = process.argv.slice(2).filter((word) => !word.startsWith("--"));
      ${script}`,
  });
  onTestFinished(() => project.remove());
  return project;
}

async function expectRefusal(project: TestProject, formatter: string): Promise<string> {
  const before = fs.readdirSync(project.folder);
  const { status, output } = await project.attempt(`${FLAGS} --formatter ${formatter}`);
  expect(output).toContain("error formatter-failed");
  expect(status).toBe(1);
  expect(fs.readdirSync(project.folder)).toEqual(before);
  return output;
}

describe.each(SETUPS)("$tool", (setup) => {
  const { tool, formatter, config, ignoring, check } = setup;

  it("formats converters, built-ins and a plug-in's files, so that its own check and --check both pass", async () => {
    const project = projectWith(setup, {
      "plugin.js": PLUGIN,
      "datamapper.config.yaml": `{ formatter: ${formatter}, plugins: ./plugin.js, options: [{ from: A, to: B, destination: gen/out.ts }] }`,
    });
    await project.generate("");
    for (const file of ["gen/out.ts", COPY]) expect(project.read(file)).toMatch(STYLED_IMPORT);
    expect(project.read("gen/names.ts")).toBe(`${HEADER}\n\nexport const names = ['A']\n`);
    expect(project.read("gen/names.json")).toBe('{ "names": ["A"] }\n');
    expect(project.read("gen/names.sql")).toContain("select   1;");
    expect(await runTool(tool, [...check, "gen"], project.folder)).toMatchObject({ ok: true });
    await project.generate("--check");
  });

  it("leaves a file that it ignores as it was built", async () => {
    const project = projectWith(setup, ignoring);
    await project.generate(`${FLAGS} --formatter ${formatter}`);
    expect(project.read("gen/out.ts")).toMatch(STYLED_IMPORT);
    expect(project.read(COPY)).toMatch(/^import .* from ".*";$/m);
  });

  it("writes nothing if its config is broken", async () => {
    const output = await expectRefusal(projectWith(setup, { [config]: '{ "a": [' }), formatter);
    expect(output).toContain(`${formatter} failed`);
    expect(output).not.toContain("datamapper-format-");
  });
});

it("follows overrides for a path with glob characters, in the config of a workspace's package", async () => {
  const overrides = [{ files: "app/**/*.ts", options: { singleQuote: true, semi: false } }];
  const project = projectWith(PRETTIER, { ".prettierrc": {}, "web/.prettierrc": { overrides } });
  await project.generate("--from A --to B -d web/app/[id]/(x)/out.ts --copy-converts ./lib --formatter prettier");
  expect(project.read("web/app/[id]/(x)/out.ts")).toMatch(STYLED_IMPORT);
  expect(project.read("lib/error.ts")).not.toMatch(STYLED_IMPORT);
});

it("takes the formatter from a typed config, and from the flag before that", async () => {
  const project = projectWith(PRETTIER, {
    "datamapper.config.ts": `export default { formatter: "biome", options: [{ from: "A", to: "B", destination: "out.ts" }] };`,
  });
  expect((await project.attempt("")).output).toContain("biome is not installed");
  await project.generate("--formatter prettier");
  expect(project.read("out.ts")).toMatch(STYLED_IMPORT);
});

it("returns formatted text from generate, and no files if the formatter is missing", async () => {
  const { folder: cwd } = projectWith(PRETTIER);
  const options = [{ from: "A", to: "B", destination: "out.ts" }];
  const { files } = await generate({ formatter: "prettier", options }, { cwd, write: false });
  expect(files.find((file) => file.path === path.join(cwd, "out.ts"))?.content).toMatch(STYLED_IMPORT);
  expect(await generate({ formatter: "oxfmt", options }, { cwd })).toMatchObject({
    files: [],
    diagnostics: [{ code: "formatter-failed" }],
  });
  expect(fs.existsSync(path.join(cwd, "out.ts"))).toBe(false);
});

it("formats printed code", async () => {
  const project = projectWith(PRETTIER);
  expect(await project.attempt("--from A --to B -d - --formatter prettier")).toMatchObject({
    status: 0,
    output: expect.stringMatching(STYLED_IMPORT),
  });
  expect(fs.readdirSync(project.folder)).not.toContain("datamapper-output.ts");
});

it("formats the copies of copy-converts", async () => {
  const project = projectWith(SETUPS[2]!);
  await project.generate("copy-converts lib --formatter biome");
  expect(project.read("lib/error.ts")).toMatch(STYLED_IMPORT);
  expect(await runTool("biome", ["ci", "--error-on-warnings", "lib"], project.folder)).toMatchObject({ ok: true });
});

it("finds files stale after the formatter's config changes, and replaces those that have a pragma", async () => {
  const project = projectWith(PRETTIER, { ".prettierrc": { insertPragma: true } });
  const line = `${FLAGS} --formatter prettier`;
  await project.generate(line);
  expect(project.read("gen/out.ts")).toMatch(/^\/\*\* @format/);
  writeTree(project.folder, { ".prettierrc": { insertPragma: true, endOfLine: "crlf" } });
  expect(await project.attempt(`${line} --check`)).toMatchObject({
    status: 1,
    output: expect.stringContaining("has other line endings than the formatter gives it"),
  });
  await project.generate(line);
  expect(project.read(COPY)).toContain("\r\n");
});

it("formats again until nothing changes", async () => {
  const project = projectWithScript(
    `for (const file of files) if (!fs.readFileSync(file, "utf8").endsWith("//\\n//\\n")) fs.appendFileSync(file, "//\\n");`,
  );
  await project.generate(`${FLAGS} --formatter prettier`);
  expect(project.read("gen/out.ts")).toMatch(/}\n\/\/\n\/\/\n$/);
});

it.each([
  ["never settles", `for (const file of files) fs.appendFileSync(file, "//\\n");`, "still changes this file"],
  ["drops the notice", `for (const file of files) fs.writeFileSync(file, "export {};\\n");`, "the notice"],
  ["fails without a word", "process.exit(3);", "it ended with the status 3"],
])("writes nothing if the formatter %s", async (_, script, message) => {
  expect(await expectRefusal(projectWithScript(script), "prettier")).toContain(message);
});
