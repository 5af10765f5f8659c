import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { discard, writeTree } from "./support/folders.js";
import { REPOSITORY, run, runNode, succeeds, TSC } from "./support/process.js";
import { STRICT_OPTIONS } from "./support/strict-options.js";

const MODELS = `
export interface Book { id: number; published: Date }
export interface BookDto { id: string; published: string }
`;

const MAIN = `
import { convertBookDtoToBook, convertBookToBookDto } from "./book.gen.js";

declare const console: { log(text: string): void };

const dto = convertBookToBookDto({ id: 3, published: new Date(0) });
try {
  convertBookDtoToBook({ ...dto, id: "three" });
} catch (error) {
  console.log(JSON.stringify({ dto, error: String(error) }));
}
`;

const npm = (args: string[], cwd: string) => succeeds(run("npm", args, cwd));

// Outside the repository, so that nothing resolves from its node_modules.
let folder: string;
let tarball: string;
let packed: string[];
let unpackedBytes: number;

beforeAll(async () => {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), "datamapper-package-"));
  const report = await npm(["pack", "--json", "--ignore-scripts", "--pack-destination", folder], REPOSITORY);
  // Some versions of npm run `prepare` all the same, and print its banner first.
  const [{ filename, files, unpackedSize }] = JSON.parse(report.slice(report.search(/^\[/m)));
  tarball = path.join(folder, filename);
  packed = files.map((file: { path: string }) => file.path);
  unpackedBytes = unpackedSize;
  writeTree(folder, { "package.json": { private: true } });
  await npm(["install", "--prefer-offline", "--no-audit", "--no-fund", tarball], folder);
});

afterAll(() => discard(folder));

it("ships the build and the sources of the built-ins, and nothing else", () => {
  expect(packed).toEqual(expect.arrayContaining(["dist/esm/src/cli/main.js", "converts/index.ts", "schema.json"]));
  expect(
    packed.filter(
      (file) =>
        !/^(dist\/((esm|cjs)\/.+|build-id)|converts\/[\w-]+\.ts|(package|schema)\.json|[A-Z]+(\.md)?)$/.test(file),
    ),
  ).toEqual([]);
});

it("unpacks to 6 MB at most", () => {
  expect(unpackedBytes).toBeLessThanOrEqual(6_000_000);
});

it("installs one compiler, which ts-morph uses too", () => {
  const resolveFrom = (name: string) =>
    createRequire(path.join(folder, "node_modules", name, "package.json")).resolve("@ts-morph/common");
  expect(resolveFrom("ts-morph")).toBe(resolveFrom("datamapper"));
});

it.each([
  ["publint", ["run", "--strict"]],
  ["attw", []],
])("passes %s", async (tool, args) => {
  const { ok, output } = await run(path.join(REPOSITORY, "node_modules/.bin", tool), [...args, tarball], folder);
  expect(ok, output).toBe(true);
});

it.each([
  ["module", "dependencies", 'from "datamapper/converts"'],
  ["commonjs", "dependencies", 'from "datamapper/converts"'],
  ["module", "devDependencies", 'from "./datamapper-converts/'],
])("generates working converters in a %s project with datamapper in %s", async (type, section, builtIns) => {
  const project = path.join(folder, `${type}-${section}`);
  writeTree(project, {
    "package.json": { type, [section]: { datamapper: "*" } },
    "tsconfig.json": {
      compilerOptions: { ...STRICT_OPTIONS, skipLibCheck: false, verbatimModuleSyntax: type === "module" },
    },
    "models.ts": MODELS,
    "main.ts": MAIN,
  });

  const bin = path.join(folder, "node_modules/.bin/datamapper");
  await succeeds(run(bin, ["--from", "Book", "--to", "BookDto", "-i", "-d", "book.gen.ts"], project));
  expect(fs.readFileSync(path.join(project, "book.gen.ts"), "utf8")).toContain(builtIns);

  await succeeds(runNode([TSC, "-p", "."], project));
  expect(JSON.parse(await succeeds(runNode(["main.js"], project)))).toEqual({
    dto: { id: "3", published: "1970-01-01T00:00:00.000Z" },
    error: 'ConversionError: convert BookDto.id -> Book.id failed: "three" is not a number',
  });
});

it.each([
  ["import", "load.mjs", "await import", "[object Module]"],
  ["require", "load.cjs", "require", "[object Object]"],
])("loads both exports by %s, with no other package installed", async (name, script, load, kind) => {
  const project = fs.mkdtempSync(path.join(os.tmpdir(), `datamapper-${name}-`));
  try {
    const installed = "node_modules/datamapper";
    fs.cpSync(path.join(folder, installed), path.join(project, installed), { recursive: true });
    writeTree(project, {
      [script]: `
        const converts = ${load}("datamapper/converts");
        const decorators = ${load}("datamapper/decorators");
        const kinds = [converts, decorators].map((loaded) => Object.prototype.toString.call(loaded));
        console.log(JSON.stringify([kinds, "default" in converts, converts.stringToNumber("1.5"), typeof decorators.map()]));
      `,
    });
    // The kinds and the lack of a default export show that neither format is the other one in disguise.
    expect(JSON.parse(await succeeds(runNode([script], project)))).toEqual([[kind, kind], false, 1.5, "function"]);
  } finally {
    discard(project);
  }
});

it.each([
  ["module", "await import"],
  ["commonjs", "require"],
])("offers the library and its types to a %s project", async (type, load) => {
  const project = path.join(folder, `${type}-library`);
  writeTree(project, {
    "package.json": { type },
    "tsconfig.json": { compilerOptions: { strict: true, module: "node16", target: "es2022", types: [] } },
    "models.ts": MODELS,
    "main.ts": `
      import { generate, mapping } from "datamapper";
      import type { Book, BookDto } from "./models.js";
      export const result = generate({ options: [mapping<Book, BookDto>({ from: "Book", to: "BookDto" })] });
    `,
    "run.js": `
      const names = Object.keys(${load}("datamapper"));
      (${load}("./main.js")).result.then(({ diagnostics }) => console.log(JSON.stringify([names.sort(), diagnostics])));
    `,
  });
  await succeeds(runNode([TSC, "-p", "."], project));
  expect(JSON.parse(await succeeds(runNode(["run.js"], project)))).toEqual([
    ["adopt", "compare", "defineConfig", "generate", "mapping"],
    [],
  ]);
  expect(fs.existsSync(path.join(project, "book-to-book-dto.gen.ts"))).toBe(true);
});

it("installs no linter and no bundler", () => {
  const hosts = ["eslint", "oxlint", "vite", "rollup", "rolldown", "webpack", "@rspack", "esbuild"];
  expect(hosts.filter((name) => fs.existsSync(path.join(folder, "node_modules", name)))).toEqual([]);
});

it.each(["module", "commonjs"])("offers the lint and bundler plug-ins, with types, to a %s project", async (type) => {
  const project = path.join(folder, `${type}-hosts`);
  writeTree(project, {
    "package.json": { type },
    "tsconfig.json": { compilerOptions: { strict: true, module: "node16", target: "es2022", types: [] } },
    "main.ts": `
      import lint from "datamapper/eslint";
      import bundle from "datamapper/unplugin";
      const isOwn = lint.configs.recommended.plugins.datamapper === lint;
      console.log(JSON.stringify([lint.meta.name, isOwn, bundle.vite({ cwd: "." }).name]));
    `,
  });
  await succeeds(runNode([TSC, "-p", "."], project));
  expect(JSON.parse(await succeeds(runNode(["main.js"], project)))).toEqual(["datamapper", true, "datamapper"]);
});
