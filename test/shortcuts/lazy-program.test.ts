// A lazy program against the compiler's own. These also fail when an upgrade changes a member that the hooks rely on.
import path from "node:path";
import fc from "fast-check";
import { expect, it } from "vitest";
import { ts } from "../../src/compiler/compiler.js";
import { skim } from "../../src/compiler/lazy/skim.js";
import { isStandardFile } from "../../src/compiler/standard.js";
import { Project } from "../../src/read/project/project.js";
import { project } from "../cli/project.js";
import { discard, scratchFolder, writeTree } from "../support/folders.js";
import { REPOSITORY } from "../support/process.js";
import { withoutShortcuts } from "./support.js";

const FullProject = await withoutShortcuts(async () => (await import("../../src/read/project/project.js")).Project);

function programsOf(folder: string) {
  const root = path.join(folder, "main.ts").replaceAll("\\", "/");
  const load = (opened: Project) => opened.load(opened.tsconfigs.ownerOf(root), [root]);
  return { root, lazy: load(new Project(folder, undefined)), full: load(new FullProject(folder, undefined)) };
}

/** Where each declaration of a symbol and of its members stands, in order. */
function placesOf(symbol: ts.Symbol | undefined, depth = 1): unknown {
  const places = symbol?.declarations?.map((node) => {
    const file = node.getSourceFile();
    if (node === file) return file.fileName;
    const place = isStandardFile(file.fileName) ? node.getWidth() : file.getLineAndCharacterOfPosition(node.getStart());
    return `${file.fileName} ${JSON.stringify(place)}`;
  });
  const members = depth === 0 ? [] : [...(symbol?.members ?? []), ...(symbol?.exports ?? [])];
  return [places, members.map(([name, member]) => [name, placesOf(member, depth - 1)])];
}

/** It asks for each global in a random order, so that no answer can rely on an earlier one. */
function expectSame(folder: string, seed = 1) {
  const { root, lazy, full } = programsOf(folder);
  expect(lazy.fileNames()).toEqual(full.fileNames());
  const lookUp = (program: ts.Program, name: string) =>
    program.getTypeChecker().resolveName(name, undefined, ts.SymbolFlags.All, false);
  const names = [...lookUp(full, "globalThis")!.exports!.keys()]
    .map(ts.unescapeLeadingUnderscores)
    .filter((name) => name !== "globalThis" && name !== '"\0"');
  const [shuffled = []] = fc.sample(fc.shuffledSubarray(names, { minLength: names.length }), { seed, numRuns: 1 });
  const differing = shuffled.filter(
    (name) => JSON.stringify(placesOf(lookUp(lazy, name))) !== JSON.stringify(placesOf(lookUp(full, name))),
  );
  expect(differing).toEqual([]);
  const errors = (program: ts.Program) =>
    program.getSemanticDiagnostics(program.getSourceFile(root)).map(({ start, code }) => [start, code]);
  expect(errors(lazy)).toEqual(errors(full));
  return { lazy, full, names };
}

it("has the files, the imports and the globals that the compiler finds in real packages", ({ onTestFinished }) => {
  const folder = scratchFolder(path.join(REPOSITORY, "integration"), "lazy");
  onTestFinished(() => discard(folder));
  const packages = ["typeorm", "mongoose", "@nestjs/common", "express", "dayjs", "moment", "zod", "reflect-metadata"];
  writeTree(folder, {
    "tsconfig.json": { compilerOptions: { module: "nodenext", lib: ["es2022", "dom"], types: ["node"] } },
    "main.ts": [...packages, ...(process.env["PACKAGES"]?.split(",") ?? [])]
      .map((name) => `import "${name}";`)
      .join(""),
  });
  const { lazy, full, names } = expectSame(folder);
  expect(names.length).toBeGreaterThan(1000);

  const targetsIn = (program: ts.Program, name: string) =>
    program.getSourceFile(name)!.statements.flatMap((node) => {
      const specifier = ts.isImportDeclaration(node) || ts.isExportDeclaration(node) ? node.moduleSpecifier : undefined;
      return specifier === undefined ? [] : [placesOf(program.getTypeChecker().getSymbolAtLocation(specifier), 0)];
    });
  for (const name of full.fileNames()) expect(targetsIn(lazy, name), name).toEqual(targetsIn(full, name));
});

it.each<[string, Record<string, string>, string?]>([
  [
    "a global block far down the imports",
    {
      "index.d.ts": 'export * from "./a";',
      "a.d.ts": "export {}; declare global { interface Date { x: 1 } var v: 1 }",
    },
  ],
  [
    "a global block in an ambient module",
    { "index.d.ts": 'declare module "m" { global { interface G { a: 1 } } }\ninterface G { b: 1 }' },
  ],
  [
    "an alias in a global block",
    { "index.d.ts": "declare namespace N { interface I {} } export {}; declare global { export import J = N.I; }" },
  ],
  [
    "two variables in one statement",
    { "index.d.ts": "declare var a: { x: 1 }, b: 2;\ndeclare let c: Map<1, 2>;\ninterface D {}" },
  ],
  ["two variables in a global block", { "index.d.ts": "export {}; declare global { var a: 1, b: 2; }" }],
  [
    "statements on one line, and without semicolons",
    { "index.d.ts": "interface A {} interface B {}\ntype C = 1\ntype D = 2\n" },
  ],
  [
    "names that are odd",
    {
      "index.d.ts":
        "interface __A {}\ninterface Größe {}\ndeclare namespace a.b { const type: 1 }\ndeclare function f(type: 1): type is 1;",
    },
  ],
  [
    "comments inside statements",
    {
      "index.d.ts": 'import /* c */ "./a"; export * from // c\n"./b"; declare /* c */ global /* c */ { var g: 1 }',
      "a.d.ts": "declare /* c */ var /* c */ a: 1;",
      "b.d.ts": "export {};",
    },
  ],
  [
    "imports in comments, strings and templates",
    {
      "index.d.ts":
        '// import "./a"\n/* from "./a" */ export type T = \'import "./a"\' | `}${"`"}{ import "./a" ${import("./b").B}`;',
      "a.d.ts": "declare var a: 1;",
      "b.d.ts": "export type B = 1; declare global { var b: 1 }",
    },
  ],
  [
    "regular expressions and divisions",
    {
      "index.ts":
        'export const r = /["{/*]/, n = 4 / 2, m = n / 2; import "./a"; const k = n / 2; if (k) /`/.test("");',
      "a.d.ts": "declare var a: 1;",
    },
  ],
  [
    "references and requires",
    {
      "index.d.ts": '/// <reference path="a.d.ts" />\nimport b = require("./b"); export = b;',
      "a.d.ts": '/// <reference lib="es2023.array" />\ndeclare var a: 1;',
      "b.d.ts": "export as namespace B; export const b: 1;",
    },
  ],
  [
    "an augmented ambient module behind an alias",
    {
      "index.d.ts": '/// <reference path="a.d.ts" />\nexport {}; declare module "node:m" { interface I { b: 1 } }',
      "a.d.ts":
        'declare module "m" { namespace M { interface I { a: 1 } } export = M; }\ndeclare module "node:m" { import m = require("m"); export = m; }',
    },
    'import type { I } from "m"; export const i: I = { a: 1, b: 1 };',
  ],
  [
    "a plain ambient module that two files augment",
    {
      "index.d.ts": '/// <reference path="a.d.ts" />\nimport "./b"; declare module "m" { interface I { b: 1 } }',
      "a.d.ts": 'declare module "m" { interface I { a: 1 } }',
      "b.d.ts": 'export {}; declare module "m" { interface I { c: 1 } } declare module "m" { const d: 1 }',
    },
    'import { type I, d } from "m"; export const i: I = { a: d, b: 1, c: 1 };',
  ],
  [
    "an augmented file behind an index",
    {
      "index.d.ts": 'export * from "./a"; import "./b";',
      "a.d.ts": "export interface I { a: 1 }",
      "b.d.ts": 'export {}; declare module "./index" { interface I { b: 1 } }',
    },
    'import type { I } from "pkg/a"; export const i: I = { a: 1, b: 1 };',
  ],
  [
    "a pattern of modules",
    { "index.d.ts": 'declare module "*.svg" { const s: 1; export default s; }\ndeclare module "short";' },
    'import s from "./a.svg"; import x from "short"; export const n: 2 = s + x;',
  ],
  [
    "all the globals at once",
    { "index.d.ts": "declare var late: 1;" },
    "export const late: 2 = globalThis.late; export const key: keyof typeof globalThis = 'late';",
  ],
])("agrees with the compiler on %s", (_, files, main = "") => {
  const folder = project({
    "tsconfig.json": { compilerOptions: { module: "preserve", lib: ["es2020"], types: [] } },
    "main.ts": `import "pkg"; ${main}`,
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`node_modules/pkg/${name}`, text])),
  });
  const { root, lazy, full } = programsOf(folder);
  const errors = (program: ts.Program) =>
    program.getSemanticDiagnostics(program.getSourceFile(root)).map(({ code }) => code);
  expect(errors(lazy)).toEqual(errors(full));
  expectSame(folder);
});

it("leaves the usual declaration files unparsed", () => {
  expect(skim('import { A } from "./a";\nexport declare class B extends A { from: `${1}` }', true)).toMatchObject({
    kind: "module",
    imports: [{ specifier: "./a", form: "statement" }],
  });
  expect(skim('/** A. */\ninterface A {}\ndeclare module "m" { global { var v: 1 } }', true)).toMatchObject({
    statements: [{ name: "A" }, { name: '"m"', added: ["v"] }],
  });
});
