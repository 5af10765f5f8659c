import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { readCommand } from "../../src/cli/command.js";
import { runCli } from "../../src/cli/run.js";
import { generate } from "../../src/index.js";
import { type DiskQuestion, observing } from "../../src/support/disk.js";
import { project } from "../cli/project.js";
import { writeTree } from "../support/folders.js";
import { REPOSITORY, runNode, TSC } from "../support/process.js";

async function read(cwd: string, ...args: string[]) {
  const asked: DiskQuestion[] = [];
  const observer = { answered: (question: DiskQuestion) => void asked.push(question), lostTrack: () => {} };
  const { command, diagnostics } = await observing(observer, () => readCommand(args, cwd));
  const pathsOf = (topic: string) => asked.flatMap(([own, file]) => (own === topic ? path.relative(cwd, file) : []));
  const mappings = command?.kind === "generate" ? command.config.mappings : [];
  const said = diagnostics.map(
    ({ place, code, message, help }) =>
      `${path.basename(place?.file ?? "")}:${place?.line} ${code}: ${message}; ${help}`,
  );
  const pairs = mappings.map(({ from, to }) => `${from.name}>${to.name}`);
  return { mappings, pairs, said, directories: pathsOf("entries"), inputs: pathsOf("bytes") };
}

const YAML = "datamapper.config.yaml";
const PAIR = "export interface A { x: number }\nexport interface B { x: string }";

describe("shared settings", () => {
  it("rank the mapping over its later and earlier presets, over the defaults", async () => {
    const config = `
defaults: { name: d, mapper: D, after: d, inverse-name: d, to: B, enum-map: { A: d, B: d }, ignore-fields: [d] }
presets:
  one: { name: one, mapper: One, after: one, from: { tag: one, fields: { a: one, b: one } } }
  two: { name: two, mapper: Two, enum-map: { B: two } }
options:
  - { from: { name: A, fields: { b: own } }, use: [one, two], name: own, ignore-fields: [own] }
  - { from: C, use: one }`;
    const { mappings, pairs } = await read(project({ [YAML]: config }));
    expect(pairs).toEqual(["A>B", "C>B"]);
    expect(mappings[0]).toMatchObject({
      from: {
        tag: "one",
        fields: [
          { value: "one", inherited: true },
          { value: "own", inherited: false },
        ],
      },
      options: {
        name: "own",
        mapper: "Two",
        after: "one",
        inverseName: "d",
        enumMap: [{ value: "d" }, { value: "two" }],
        ignoreFields: [{ name: "d" }, { name: "own" }],
      },
    });
    expect(mappings[1]?.from.fields[0]).toBe(mappings[0]?.from.fields[0]);
  });

  it.each([
    ["presets: { audit: {} }\noptions: [{ from: A, to: B, use: audti }]", /:2 bad-config.*did you mean audit/],
    ["presets: { a: { use: a } }\noptions: [{ from: A, to: B }]", /cannot use others/],
    ["defaults: [1]\noptions: [{ from: A, to: B }]", /takes a map of options/],
    ["scan: [nowhere]", /nothing to scan at "nowhere"/],
    ["scan: [.]", /no model in this directory declares a mapping/],
  ])("refuse %j", async (config, expected) => {
    expect((await read(project({ [YAML]: config }))).said).toEqual([expect.stringMatching(expected)]);
  });
});

describe("a config that is code", () => {
  it.each(["ts", "mts", "js", "mjs"])("in .%s is read afresh, with what it imports", async (extension) => {
    const cwd = project({
      "package.json": { type: "module" },
      [`datamapper.config.${extension}`]: `import { defineConfig, mapping } from "datamapper";
        import { from } from "./from.mjs";
        import names from "./to.json";
        export default defineConfig({ options: [mapping({ from, to: names.to, inverse: undefined })] });`,
    });
    for (const [from, to] of ["AB", "CD"]) {
      writeTree(cwd, { "from.mjs": `export const from = "${from}";`, "to.json": { to } });
      const { pairs, inputs, said } = await read(cwd);
      expect([said, pairs]).toEqual([[], [`${from}>${to}`]]);
      expect(inputs).toEqual(expect.arrayContaining([`datamapper.config.${extension}`, "from.mjs", "to.json"]));
    }
  });

  it.each([
    ['module.exports = require("datamapper").defineConfig({ options: [{ from: "A", to: "B" }] });'],
    ['const to = await Promise.resolve("B");\nexport default { options: [{ from: "A", to }] };'],
  ])("can be %j", async (source) => {
    expect(await read(project({ "datamapper.config.js": source }))).toMatchObject({ said: [], pairs: ["A>B"] });
  });

  it.each([
    ["\nexport default {{", /^c.ts:2 bad-config: the config failed to load/],
    ['\ninterface A {}\nthrow new Error("no");', /^c.ts:3 bad-config: .*: no;/],
    ['import "./bad.js";', /^bad.ts:2 bad-config/],
    ['\nimport "./missing.js";', /^c.ts:2 bad-config: .*missing/],
    ["export const config = {};", /no default export/],
    ['export default { options: [{ from: "A", to: "B",\n inverze: true }] };', /^c.ts:2 .*did you mean inverse/],
    ['export default { options: [{ from: "A", to: "B", after: () => 1 }] };', /"after" holds a value of type Function/],
    ["const a: any = {}; a.options = a; export default a;", /limit/],
  ])("refuses %j", async (source, expected) => {
    const { said, inputs } = await read(project({ "c.ts": source, "bad.ts": "\nnull.x;" }), "-c", "c.ts");
    expect(said).toEqual([expect.stringMatching(expected)]);
    expect(inputs).toContain("c.ts");
  });

  it.each([
    [{ compilerOptions: { paths: { "@app/*": ["./src/*"] } } }, "@app/to"],
    [{ extends: "./missing.json" }, "./src/to.js"],
  ])("loads beside the tsconfig %j", async (tsconfig, specifier) => {
    const cwd = project({
      "tsconfig.json": tsconfig,
      "src/to.ts": 'export const to = "B";',
      "datamapper.config.ts": `import { to } from "${specifier}"; export default { options: [{ from: "A", to }] };`,
    });
    expect(await read(cwd)).toMatchObject({ said: [], pairs: ["A>B"] });
  });

  it("has its field names checked by the compiler", async () => {
    const cwd = project({
      "package.json": { type: "module" },
      "tsconfig.json": {
        compilerOptions: { strict: true, noEmit: true, module: "nodenext", target: "es2022", types: [] },
      },
      "c.ts": `import { defineConfig, mapping } from ${JSON.stringify(path.join(REPOSITORY, "src/config/define.js"))};
        interface A { id: number; at: Date; lines: { secret: string; owner: A | null }[] }
        interface B { key: string }
        defineConfig({ defaults: { ignoreFields: ["any"] }, options: [
          mapping<A, B>({ from: { fields: { id: "key", "lines.secret": "-" } }, ignoreFields: ["secret", "key"] }),
          mapping({ from: { fields: { any: "-" } }, ignoreFields: ["other"] }),
          mapping<unknown, B>({ ignoreFields: ["any"] }),
          // @ts-expect-error
          mapping<A, B>({ to: { fields: { id: "-" } } }),
          // @ts-expect-error
          mapping<A, B>({ ignoreFields: ["secrte"] }),
          // @ts-expect-error
          { match: "lose" },
        ] });`,
    });
    expect(await runNode([TSC, "-p", "."], cwd)).toMatchObject({ ok: true, output: "" });
  });
});

describe("a scan", () => {
  it.each([
    ["// @datamapper --to B\nexport type A = {};", ["A>B"]],
    ["/** Text. @datamapper --to B @datamapper --to 'Page<B, C>' */ export class A {}", ["A>B", "A>Page<B, C>"]],
    ["/**\r\n * @datamapper -i\r\n *   --to B\r\n * Prose.\r\n */\r\nexport interface A {}", ["A>B"]],
    ["@Entity()\n/** @datamapper --to B */\nexport class A {}", ["A>B"]],
    ["export interface A {} // @datamapper --to B\nexport interface C {}", ["A>B"]],
    ["export namespace N {\n/** @datamapper --to B */\nexport interface A {} }", ["N.A>B"]],
    ["/** @datamapper --from *A --to B */\nexport interface A {}", ["*A>B"]],
    ["const a = `\n/** @datamapper --to B */`;\n// Made with @datamapper once.\nexport interface A {}", []],
  ])("reads %j", async (source, expected) => {
    const { pairs, said } = await read(project({ "m.ts": source }));
    expect([pairs, said]).toEqual([expected, expected.length > 0 ? [] : [expect.stringMatching(/no model in/)]]);
  });

  it("takes the config's settings, and passes over ignored files", async () => {
    const tagged = "/** @datamapper --to B -d out.ts */ export interface A {}";
    const cwd = project({
      [YAML]: "scan: [src]\nconversion-functions: [cf.ts]\ndefaults: { inverse: true }\noptions: [{ from: C, to: D }]",
      ".gitignore": "old.ts",
      "src/a.ts": tagged,
      "src/old.ts": tagged,
      "other.ts": tagged,
    });
    const { pairs, mappings, inputs, directories } = await read(cwd);
    expect(pairs).toEqual(["C>D", "A>B"]);
    expect(mappings[1]).toMatchObject({
      to: { sources: [{ text: "src", base: cwd }] },
      destination: path.join(cwd, "src/out.ts"),
      functions: [{ text: "cf.ts" }],
      options: { inverse: true },
    });
    expect(inputs).toContain(path.join("src", "a.ts"));
    expect(directories).toContain("src");
    expect((await read(cwd, "scan")).mappings).toEqual([mappings[1]]);
  });
});

it("init writes a config that works, and never a second one", async () => {
  const cwd = project({ "m.ts": `/** @datamapper --to B */\n${PAIR}` });
  const silent = { write: () => true };
  const init = () => runCli(["init"], { cwd, stdout: silent, stderr: silent });
  expect(await init()).toBe(0);
  expect(fs.readFileSync(path.join(cwd, YAML), "utf8")).toContain("$schema=./node_modules/datamapper/schema.json");
  expect((await read(cwd)).pairs).toEqual(["A>B"]);
  fs.renameSync(path.join(cwd, YAML), path.join(cwd, "datamapper.config.json"));
  expect([await init(), fs.existsSync(path.join(cwd, YAML))]).toEqual([1, false]);
});

describe("generate", () => {
  it("returns the files, and writes them unless told not to", async () => {
    const cwd = project({ "m.ts": PAIR });
    const [config, file] = [{ options: [{ from: "A", to: "B", destination: "out.ts" }] }, path.join(cwd, "out.ts")];
    const dry = await generate(config, { cwd, write: false });
    expect([dry.diagnostics, fs.existsSync(file)]).toEqual([[], false]);
    expect(await generate(config, { cwd })).toEqual(dry);
    expect(dry.files).toContainEqual({ path: file, content: fs.readFileSync(file, "utf8") });
  });

  it.each([
    [undefined, { code: "bad-config", file: null }],
    [{ options: [{ from: "A", to: "B", inverze: true }] }, { code: "bad-config" }],
    [{ options: [{ from: "A", to: "B", destination: "m.ts" }] }, { code: "not-generated", file: "m.ts" }],
  ])("answers %j with a diagnostic", async (config, expected) => {
    const result = await generate(config as never, { cwd: project({ "m.ts": PAIR }) });
    expect(result).toMatchObject({ files: [], diagnostics: [expected] });
  });
});
