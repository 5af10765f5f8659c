import fs from "node:fs";
import path from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { discard, writeTree } from "../support/folders.js";
import { REPOSITORY, runNode, succeeds } from "../support/process.js";
import type { TestProject, Tree } from "../support/project.js";
import { host, hostProject, MENDED, MISTAKEN, MODELS, own } from "./project.js";

interface Message {
  ruleId: string | null;
  message: string;
  line: number;
  column: number;
  endColumn: number;
  suggestions?: { fix: { range: [number, number]; text: string } }[];
}

const MAPPER = "src/card.mapper.ts";
const COUNTING_CONFIG = `import fs from "node:fs";\nfs.appendFileSync(new URL("runs.log", import.meta.url), "x");\nexport default {};\n`;
const plugin = own("datamapper/eslint");
const { parser } = host("typescript-eslint");
const projects: TestProject[] = [];
afterAll(() => projects.forEach(({ folder }) => discard(folder)));

function open(files: Tree = {}, { linter = "eslint", options = {}, parse = parser } = {}) {
  const project = hostProject(files);
  projects.push(project);
  const eslint = new (host(linter).ESLint)({
    cwd: project.folder,
    overrideConfigFile: true,
    overrideConfig: [
      { files: ["**/*.ts"], languageOptions: { parser: parse, parserOptions: { tsconfigRootDir: project.folder } } },
      plugin.configs.recommended,
      { rules: { "datamapper/check": ["error", options] } },
    ],
  });
  const lint = async (name: string, text = project.read(name)): Promise<Message[]> =>
    (await eslint.lintText(text, { filePath: project.path(name) }))[0].messages;
  const said = async (name: string, text?: string) => (await lint(name, text)).map(({ message }) => message);
  const write = (tree: Tree) => writeTree(project.folder, tree);
  return { project, eslint, lint, said, write };
}

const generate = (project: TestProject) => project.generate("--no-cache");
const matching = (...patterns: RegExp[]) => patterns.map((pattern) => expect.stringMatching(pattern));

/** Every file with its bytes, apart from the linked package. */
function snapshot(folder: string): unknown[] {
  return fs.readdirSync(folder, { withFileTypes: true }).map((entry) => {
    const place = path.join(folder, entry.name);
    return [entry.name, entry.isDirectory() ? snapshot(place) : entry.isFile() && fs.readFileSync(place, "utf8")];
  });
}

describe.each([
  ["eslint", "9"],
  ["eslint-10", "10"],
])("%s", (linter, major) => {
  it("reports a mistake in unsaved text, suggests its fix, and writes nothing", async () => {
    expect(host(linter).ESLint.version.split(".")[0]).toBe(major);
    const { project, lint, said } = open({}, { linter });
    await generate(project);
    const before = snapshot(project.folder);
    expect(await lint(MAPPER)).toEqual([]);

    const text = MISTAKEN.replaceAll("\n", "\r\n");
    const found = await lint(MAPPER, `\uFEFF${text}`);
    expect(found).toMatchObject([{ ruleId: "datamapper/check", line: 3, message: expect.stringContaining("emial") }]);
    expect(found[0]!.endColumn).toBeGreaterThan(found[0]!.column);
    const { range, text: inserted } = found[0]!.suggestions![0]!.fix;
    expect(await lint(MAPPER, `\uFEFF${text.slice(0, range[0])}${inserted}${text.slice(range[1])}`)).toEqual([]);

    expect(await said(MAPPER, MENDED.replace("toCard", "asCard"))).toEqual(matching(/mapper\.gen\.ts: .*out of date/));
    expect(await lint(MAPPER)).toEqual([]);
    expect(snapshot(project.folder)).toEqual(before);
  });
});

it("runs in oxlint, from the ES module", async () => {
  const { project } = open({
    [MAPPER]: MISTAKEN,
    ".oxlintrc.json": { jsPlugins: ["datamapper/eslint"], rules: { "datamapper/check": "error" } },
  });
  const oxlint = (...args: string[]) =>
    runNode([path.join(REPOSITORY, "node_modules/oxlint/bin/oxlint"), ...args, "src"], project.folder);
  const { diagnostics } = JSON.parse((await oxlint("--format", "json", "--fix-suggestions")).stdout);
  expect(project.read(MAPPER)).toContain('emial: "email"');
  expect(diagnostics).toEqual([]);
  expect((await oxlint()).stdout).toMatch(/datamapper\(check\).*is missing/);
});

it("notices what changes on disk", async () => {
  const { project, said, write } = open();
  expect(await said(MAPPER)).toEqual(matching(/src\/card\.mapper\.gen\.ts: this file is missing/));
  await generate(project);
  expect(await said(MAPPER)).toEqual([]);
  write({ "src/models.ts": MODELS.replace("emial: string", "emial: string; age: number") });
  expect(await said(MAPPER)).toEqual(matching(/Card\.age/));
  write({ "src/models.ts": MODELS });
  expect(await said(MAPPER)).toEqual([]);
  fs.rmSync(project.path("src/datamapper-converts"), { recursive: true });
  expect(await said(MAPPER)).toEqual(matching(/datamapper-converts\/.*is missing/));
});

it("forgets the unsaved text of another file, and reads a file that was never saved", async () => {
  const { project, said } = open();
  await generate(project);
  await said("src/models.ts", MODELS.replace("email", "mail"));
  expect(await said(MAPPER)).toEqual([]);
  const fresh = MISTAKEN.replace("./models", "../models").replace("toCard", "toOther");
  expect(await said("src/new/other.mapper.ts", fresh)).toEqual(matching(/emial/));
});

it("reports on a tagged model, under the nearest config, and can leave warnings out", async () => {
  const files = {
    "packages/shop/datamapper.config.yaml": "scan: [.]\n",
    "packages/shop/item.ts": `/** @datamapper --to ItemDto */\nexport interface Item { id: number }\nexport interface ItemDto { id: number; note?: string }\n`,
  };
  expect(await open(files).lint("packages/shop/item.ts")).toMatchObject([
    { line: 1, message: expect.stringMatching(/is missing/) },
    { line: 3, message: expect.stringMatching(/ItemDto\.note.*\(warning unmapped-target\)/) },
  ]);
  expect(await open(files, { options: { warnings: false } }).lint("packages/shop/item.ts")).toHaveLength(1);
});

it("builds once for all files of a lint, and not for a keystroke in an unrelated file", async () => {
  const { project, eslint, said } = open({
    "datamapper.config.mjs": COUNTING_CONFIG,
    "src/other.ts": "export const a = 1;\n",
  });
  const results: { messages: Message[] }[] = await eslint.lintFiles(["src"]);
  expect(results.map(({ messages }) => messages.length)).toEqual([1, 0, 0]);
  expect(await said("src/other.ts", "export const b = 2;\n")).toEqual([]);
  expect(project.read("runs.log")).toBe("x");
});

it("gives the same messages from a part of the mappings as from all", async () => {
  const mapper = (from: string, to: string, body: string) =>
    `import type { Mapper } from "datamapper";\nimport type { ${from}, ${to} } from "./${from}.js";\nexport const m = { ${body} } satisfies Mapper<${from}, ${to}>;\n`;
  const files = {
    "src/Zip.ts": "export interface Zip { code: number }\nexport interface ZipDto { text: string }\n",
    "src/Home.ts": `import type { Zip, ZipDto } from "./Zip.js";\nexport interface Home { zip: Zip }\nexport interface HomeDto { zip: ZipDto }\n`,
    "src/zip.mapper.ts": mapper("Zip", "ZipDto", 'fields: { text: "code" }'),
    "src/home.mapper.ts": mapper("Home", "HomeDto", ""),
  };
  const { project, said } = open({ ...files, "datamapper.config.mjs": COUNTING_CONFIG });
  await generate(project);
  expect(await said(MAPPER)).toEqual([]);
  for (const [body, expected] of [
    ["/* The nested mapper still counts. */", []],
    ['name: "toHome"', matching(/out of date/)],
    ['fields: { zip: "zap" }', matching(/HomeDto\.zip is required/)],
    ['destination: "elsewhere.ts"', matching(/elsewhere\.ts: this file is missing/)],
  ] as const) {
    const text = mapper("Home", "HomeDto", body);
    expect(await said("src/home.mapper.ts", text)).toEqual(expected);
  }
  // The config runs once for each whole build: the command's, the first lint's, and the one for a new destination.
  expect(project.read("runs.log")).toBe("xxx");
});

it.each([
  ["datamapper.config.yaml", "options: [\n  - {"],
  ["datamapper.config.yaml", "optoins: []\nscna: []\n"],
  ["datamapper.config.ts", "throw new Error('no');"],
])("gives one message for a broken %s, and recovers", async (name, text) => {
  const { project, said } = open({ [name]: text, "src/other.ts": "export {};\n" });
  expect(await said(MAPPER)).toEqual(matching(/^datamapper\.config\.\w+:\d.*\(bad-config\)/));
  expect(await said("src/other.ts")).toEqual([]);
  fs.rmSync(project.path(name));
  expect(await said(MAPPER)).toEqual(matching(/is missing/));
});

it("reads a typed config from its unsaved text", async () => {
  const { lint } = open({ "datamapper.config.ts": "export default {};\n" });
  expect(await lint("datamapper.config.ts")).toEqual([]);
  expect(await lint("datamapper.config.ts", "export default {\n  optoins: [],\n};\n")).toMatchObject([{ line: 2 }]);
});

it("outlives a config that ends its thread", async () => {
  const { project, said } = open({ "datamapper.config.mjs": "process.exit(1);" });
  expect(await said(MAPPER)).toEqual(matching(/stopped without an answer/));
  fs.rmSync(project.path("datamapper.config.mjs"));
  expect(await said(MAPPER)).toEqual(matching(/is missing/));
});

it("gives one message for a syntax error, also under a parser that passes over it", async () => {
  const loc = { start: { line: 1, column: 0 }, end: { line: 1, column: 0 } };
  const program = (text: string) => ({
    type: "Program",
    body: [],
    tokens: [],
    comments: [],
    range: [0, text.length],
    loc,
  });
  const broken = MENDED.replace("fields: {", "fields: { ( ]");
  expect(await open().lint(MAPPER, broken)).toMatchObject([{ ruleId: null }]);
  const { said } = open({}, { parse: { parse: program } });
  expect(await said(MAPPER, broken)).toHaveLength(1);
  expect(await said("src/models.ts", MODELS.replace("id: string", "id: ( ] <"))).toHaveLength(1);
});

it("says nothing in a project without mappings, and lets the process end", async () => {
  const { project } = open({
    [MAPPER]: "export const size = 1 satisfies number;\n",
    "eslint.config.js": `import datamapper from "datamapper/eslint";\nimport { createRequire } from "node:module";
      const { parser } = createRequire(${JSON.stringify(path.join(REPOSITORY, "integration/package.json"))})("typescript-eslint");
      export default [{ files: ["**/*.ts"], languageOptions: { parser } }, datamapper.configs.recommended];`,
  });
  const eslint = path.join(REPOSITORY, "integration/node_modules/eslint-10/bin/eslint.js");
  expect(await succeeds(runNode([eslint, "src"], project.folder, 60_000))).toBe("");
});
