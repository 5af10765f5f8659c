import fs from "node:fs";
import { afterEach, expect, it } from "vitest";
import { adopt } from "../../src/index.js";
import type { Tree } from "../support/project.js";
import { installTool } from "../support/tools.js";
import { AdoptingProject, adoptedIn, diffIn, reasonsIn, tsconfigWith } from "./project.js";

const MODELS = `export interface Row { id: string; full_name: string; note?: string | null }
export interface User { id: string; name: string; note?: string | null }
export interface Key { id: string }
`;
const toUser = (name: string, models = "./models.js") => `import type { Row, User } from "${models}";

export function ${name}(row: Row): User {
  return { id: row.id, name: row.full_name, note: row.note };
}
`;
const USUAL = { "src/models.ts": MODELS, "src/users.ts": toUser("toUser") };
const LENIENT = { "tsconfig.json": tsconfigWith({ exactOptionalPropertyTypes: false }) };

let project: AdoptingProject;
const open = (files: Tree) => (project = new AdoptingProject({ ...LENIENT, ...files }));
afterEach(() => project.remove());

it("prints the diff, the counts and what was left, and changes nothing without --write", async () => {
  const before = open({ ...USUAL, "src/sum.ts": "export const sum = (a: number) => ({ twice: 2 * a });\n" }).texts();
  const { status, output } = await project.attempt("adopt");
  await expect(output.replace(/^.*\.\.\.\n/gm, "")).toMatchFileSnapshot("projects/report.expected.txt");
  expect(await adopt({ cwd: project.folder, paths: ["src/users.ts"] })).toMatchObject({
    comparisons: [{ name: "toUser", file: "src/users.ts", line: 3, status: "same" }],
    diagnostics: [],
  });
  expect([status, project.texts()]).toEqual([0, before]);
});

it("refuses a path that names nothing", async () => {
  expect(await open(USUAL).adopt("lib")).toMatchObject({ status: 2, diagnostics: [{ code: "bad-usage" }] });
});

it("writes a setting that the mappers share once, in a loose CommonJS project with path aliases", async () => {
  const options = { module: "commonjs", lib: ["es2022"], types: [], strict: false, paths: { "@/*": ["./src/*"] } };
  open({
    "package.json": {},
    "tsconfig.json": { compilerOptions: { ...options, noEmit: true } },
    "src/models.ts": MODELS,
    "src/a.ts": toUser("toUser", "@/models"),
    "src/b.ts": toUser("toAdmin", "@/models"),
  });
  await expect(diffIn(await project.adopt("--write"))).toMatchFileSnapshot("projects/shared.expected.txt");
  await Promise.all([project.compile(), project.generate("--check")]);
});

it("follows a config's defaults, scan and formatter, and keeps its mappings", async () => {
  open({
    ...USUAL,
    "src/other/admins.ts": toUser("toAdmin", "../models.js"),
    ".prettierrc": { singleQuote: true },
    "datamapper.config.ts": `export default {
      scan: ["src/*.ts"],
      formatter: "prettier",
      defaults: { inverse: true, match: "exact", "on-null": "throw" },
      options: [{ from: { name: "Row" }, to: { name: "Key" }, inverse: false, destination: "src/key.gen.ts" }],
    };`,
  });
  installTool("prettier", project.folder);
  const report = await project.adopt("--write");
  expect([report.diagnostics, adoptedIn(report)]).toEqual([[], ["toUser"]]);
  expect(reasonsIn(report)).toEqual({ toAdmin: "the config's scan does not cover its file" });
  await expect(diffIn(report)).toMatchFileSnapshot("projects/config.expected.txt");
  await Promise.all([project.compile(), project.generate("--check")]);
});

it("changes nothing if a mapping of the project fails", async () => {
  const config =
    "scan: [src]\noptions:\n  - { from: { name: Key }, to: { name: User }, destination: src/key.gen.ts }\n";
  const before = open({ ...USUAL, "datamapper.config.yaml": config }).texts();
  const { status, diagnostics } = await project.adopt("--write");
  expect([status, diagnostics[0]?.code, project.texts()]).toEqual([1, "unmapped-target", before]);
});

it("leaves a mapper whose converter would overwrite a file that is written by hand", async () => {
  open({ ...USUAL, "src/users.gen.ts": "export const mine = 1;\n", "src/admins.ts": toUser("toAdmin") });
  const report = await project.adopt("--write");
  expect([adoptedIn(report), Object.keys(reasonsIn(report))]).toEqual([["toAdmin"], ["toUser"]]);
  expect(project.texts()).toMatchObject({ ...USUAL, "src/users.gen.ts": "export const mine = 1;\n" });
});

it("changes no file if the formatter fails", async () => {
  const before = open({ ...USUAL, "datamapper.config.yaml": "scan: [src]\nformatter: prettier\n" }).texts();
  expect([(await project.adopt("--write")).status === 0, project.texts()]).toEqual([false, before]);
});

it("adopts in two packages that each have a tsconfig", async () => {
  const inPackage = (name: string) => ({
    [`packages/${name}/package.json`]: { name, type: "module" },
    [`packages/${name}/tsconfig.json`]: LENIENT["tsconfig.json"],
    [`packages/${name}/src/models.ts`]: MODELS,
    [`packages/${name}/src/users.ts`]: toUser("toUser"),
  });
  fs.rmSync(open({ ...inPackage("a"), ...inPackage("b") }).path("tsconfig.json"));
  expect(adoptedIn(await project.adopt("--write"))).toEqual(["toUser", "toUser"]);
  await Promise.all([
    project.compile("-p", "packages/a"),
    project.compile("-p", "packages/b"),
    project.generate("--check"),
  ]);
});

it("goes on past functions that loop, exit, print, throw at load, change their argument or remove a file", async () => {
  const mapper = (name: string, statement: string) =>
    `export function ${name}(row: Row): Key {\n  ${statement}\n  return { id: row.id };\n}\n`;
  open({
    "kept.txt": "kept",
    "src/models.ts": MODELS,
    "src/node.d.ts": `declare module "node:fs" { function rmSync(path: string): void }
      declare const process: { exit(): void }, console: { log(value: unknown): void }, __dirname: string;`,
    "src/keys.ts": [
      `import { rmSync } from "node:fs";\nimport type { Key, Row } from "./models.js";\nconst broken = JSON.parse("{");\n`,
      mapper("loops", "while (row.id !== row.id + '!');"),
      mapper("exits", "process.exit();"),
      mapper("prints", "console.log(row);"),
      mapper("loads", "if (broken) throw new Error();"),
      mapper("mutates", "row.id += '!';"),
      mapper("removes", "try { rmSync(__dirname + '/../kept.txt'); } catch {}"),
    ].join("\n"),
  });
  const report = await project.adopt("--write");
  expect([report.status, adoptedIn(report), project.read("kept.txt")]).toEqual([0, ["prints", "mutates"], "kept"]);
  expect(reasonsIn(report)).toEqual({
    loops: "the old function did not finish in time",
    exits: "the old function calls process.exit",
    loads: expect.stringContaining("cannot be loaded, as keys.ts:3 throws"),
    removes: "the old function changes files (rmSync), which a comparison does not allow",
  });
  expect(project.read("src/keys.ts")).toContain("  row.id += '!';\n  return convert");
});
