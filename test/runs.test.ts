// What a run finds in a project, and where it puts what it makes.
import fs from "node:fs";
import path from "node:path";
import util from "node:util";
import { describe, expect, it, onTestFinished } from "vitest";
import { readCommand } from "../src/cli/command.js";
import { runCli } from "../src/cli/run.js";
import { Files } from "../src/read/project/files.js";
import { Survey } from "../src/read/project/survey.js";
import { Tsconfigs } from "../src/read/project/tsconfig.js";
import { IncrementalBuilder } from "../src/run/incremental.js";
import { systemReason } from "../src/support/system-error.js";
import { mapperFiles, project } from "./cli/project.js";
import { outcomeOf } from "./shortcuts/support.js";
import { writeTree } from "./support/folders.js";

const TSCONFIG = { compilerOptions: { strict: true, lib: ["es2022"], types: [] } };
const run = (cwd: string, line = "") => outcomeOf(runCli, line.split(" ").filter(Boolean), cwd);

describe("an alias of Mapper", () => {
  const withAlias = (code: string, more: Record<string, string> = {}) =>
    project({
      ...mapperFiles(""),
      "models.ts": "export interface A { x: string }\nexport interface B { x: number }",
      "a.mapper.ts": `import type { Mapper } from "datamapper";\nimport type { A, B } from "./models.js";\n${code}`,
      ...more,
    });

  it("can be a global", async () => {
    const cwd = withAlias("", {
      "globals.d.ts": 'type Pairing<From, To> = import("datamapper").Mapper<From, To>;',
      "b.ts": 'import type { A, B } from "./models.js";\nexport default {} satisfies Pairing<A, B>;',
    });
    expect((await run(cwd)).stderr).toContain("Wrote b.gen.ts");
  });

  it("can be the type of keys that mappers share", async () => {
    const cwd = withAlias(`type ToB<From> = Mapper<From, B>;
      const shared: ToB<A> = { name: "toB" };
      export const one = { ...shared } satisfies ToB<A>;`);
    expect((await run(cwd)).status).toBe(0);
    expect(fs.readFileSync(path.join(cwd, "a.mapper.gen.ts"), "utf8")).toContain("function toB(from: A): B");
  });

  it.each([
    ["export const one: ToB<A> = {};", "declared with satisfies"],
    ["const one = {} satisfies ToB<A>;", "not an exported constant"],
    ["export const one = {} satisfies ToB<Gone>;", "the type Gone does not resolve"],
    ["export const one = {} satisfies Open<A>;", "a generic signature cannot also use"],
  ])("is refused in %s", async (code, message) => {
    const cwd = withAlias(`type ToB<From> = Mapper<From[], B[]>;
      type Open<From> = Mapper<<T>(from: From, more: T) => B>;\n${code}`);
    expect((await run(cwd)).stderr).toContain(message);
  });
});

describe("the search for a model", () => {
  const candidates = (text: string) => {
    const cwd = project({ "a.ts": text, "star.ts": 'export /* all */ * from "elsewhere";' });
    const files = ["a.ts", "star.ts"].map((name) => path.join(cwd, name));
    return new Survey(new Files()).candidates({ files }, "Pet").map((file) => path.basename(file));
  };

  it.each([
    "// The class Pet lives elsewhere.\nexport {};",
    'export const help = "export interface Pet {}";',
    "export const sample = `\nexport type Pet = 1;\n`;",
    "export { /* Pet */ };",
    "export function make() { class Pet {} }",
  ])("is not misled by %j", (text) => expect(candidates(text)).toEqual(["star.ts"]));

  it.each([
    "export interface /* the animal */ Pet {}",
    "export class // of the shop\n  Pet {}",
    "type Animal = 1;\nexport /* renamed */ { /* } */ Animal as Pet };",
    "// export {\nexport type Pet = 1;",
    'export * /* all */ as Pet from "pets";',
  ])("finds it in %j", (text) => expect(candidates(text)).toEqual(["a.ts"]));

  it("suggests no name that only a comment has", async () => {
    const cwd = project({ "tsconfig.json": TSCONFIG, "a.ts": "// The type Carts is gone.\nexport interface Cards {}" });
    expect((await run(cwd, "--from Cart --to Cards")).stderr).toContain("did you mean Cards?");
  });

  it("looks behind an export * if the name is only private", () => {
    expect(candidates("interface Pet {}\nexport {};")).toEqual(["a.ts", "star.ts"]);
  });

  it.each([
    ["/*\nimport nothing\n*/\ninterface Pet {}", true],
    ["// export default\ninterface Pet {}", true],
    ["const sample = `\nexport {}\n`;", true],
    ["export {};\ndeclare /* everywhere */ global { interface Pet {} }", true],
    ["export {};\n// declare global is not used here", false],
    ["const one = 1;\nexport { one };", false],
  ])("knows whether %j adds globals", (text, isAmbient) => {
    const file = path.join(project({ "a.ts": text }), "a.ts");
    expect(new Survey(new Files()).ambient([file])).toEqual(isAmbient ? [file] : []);
  });
});

describe("a file that does not exist yet", () => {
  it.each([
    ["src/new/out.ts", "web.json"],
    ["src/out.spec.ts", "specs.json"],
    ["src/server/out.ts", "server.json"],
    ["src/server/listed.ts", "tools.json"],
    ["build.config.ts", "tools.json"],
  ])("%s belongs to %s, as it will once it exists", (file, owner) => {
    const references = (...names: string[]) => names.map((name) => ({ path: `./${name}.json` }));
    const cwd = project({
      "tsconfig.json": { files: [], references: references("tools", "web", "more") },
      "tools.json": { files: ["src/server/listed.ts"], include: ["*.config.*"] },
      "web.json": { extends: "./settings/base.json" },
      "settings/base.json": { include: ["../src"], exclude: ["../**/*.spec.ts", "../src/server"] },
      "more.json": { files: [], references: references("specs", "server") },
      "specs.json": { include: ["src/**/*.spec.ts"] },
      "server.json": { include: ["src/server"] },
    });
    const found = () => new Tsconfigs(new Files(), undefined).ownerOf(path.join(cwd, file)).path;
    expect(found()).toBe(path.join(cwd, owner));
    writeTree(cwd, { [file]: "" });
    expect(found()).toBe(path.join(cwd, owner));
  });
});

describe("the copy of the built-ins", () => {
  const pair = (name: string, type = "string") =>
    `export interface ${name} { n: number }\nexport interface ${name}Dto { n: ${type} }`;
  const config = (...names: string[]) =>
    JSON.stringify({
      options: names.map((name) => ({ from: name, to: `${name}Dto`, destination: `src/shop/${name}/out.ts` })),
    });
  const shop = (files: Record<string, string> = {}) =>
    project({
      "node_modules/.keep": "",
      "package.json": {},
      "tsconfig.json": TSCONFIG,
      "cart.ts": pair("Cart"),
      "till.ts": pair("Till"),
      "datamapper.config.json": config("Cart", "Till"),
      ...files,
    });
  const copies = (cwd: string) =>
    fs
      .readdirSync(cwd, { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith("datamapper-converts"))
      .map((name) => path.dirname(name).replaceAll("\\", "/"));

  it("goes above all destinations, and stays when they change", async () => {
    const cwd = shop();
    await run(cwd);
    expect(copies(cwd)).toEqual(["src/shop"]);
    expect(await run(cwd, "--check")).toMatchObject({ status: 0, hasBuilt: false });
    writeTree(cwd, { "datamapper.config.json": config("Till") });
    expect((await run(cwd)).status).toBe(0);
    expect(copies(cwd)).toEqual(["src/shop"]);
  });

  it("stays beside one destination until it is deleted", async () => {
    const cwd = shop({ "datamapper.config.json": config("Till") });
    await run(cwd);
    writeTree(cwd, { "datamapper.config.json": config("Cart", "Till") });
    expect((await run(cwd)).status).toBe(0);
    expect(copies(cwd)).toEqual(["src/shop/Till"]);
    fs.rmSync(path.join(cwd, "src/shop/Till/datamapper-converts"), { recursive: true });
    await run(cwd);
    expect(copies(cwd)).toEqual(["src/shop"]);
  });

  it("goes to the same place when only one mapping is built again", async () => {
    const cwd = shop({ "cart.ts": pair("Cart", "number"), "till.ts": pair("Till", "number") });
    const { command } = await readCommand([], cwd);
    if (command?.kind !== "generate") return expect.fail("the config does not load");
    const builder = new IncrementalBuilder();
    builder.build(command.config, []);
    writeTree(cwd, { "till.ts": pair("Till") });
    const { files } = builder.build(command.config, [{ topic: "bytes", path: path.join(cwd, "till.ts") }]);
    expect(new Set(files.map((file) => path.dirname(file.path)))).toEqual(
      new Set(["Cart", "Till", "datamapper-converts"].map((name) => path.join(cwd, "src/shop", name))),
    );
  });
});

it.each(["content-type", "größe", "$ref", "on-null", 'say "hi"', "1st"])(
  "spells the key %s in a remedy",
  async (key) => {
    const written = /^[\p{L}$]+$/u.test(key) ? key : JSON.stringify(key);
    const models = `export interface A { x: number }\nexport interface B { x: number; ${written}: string }`;
    const cwd = project({ ...mapperFiles(""), "models.ts": models });
    const { help } = JSON.parse((await run(cwd, "--json")).stdout).diagnostics[0];
    for (const value of ['"key"', "(a) => ...", '"default=..."', '"-"'])
      expect(help).toContain(`fields: { ${written}: ${value} }`);
    writeTree(cwd, { ...mapperFiles(`fields: { ${written}: (a) => String(a.x) }`), "models.ts": models });
    expect((await run(cwd)).status).toBe(0);
  },
);

it.each(["EACCES: permission denied, open '/a, b/out.ts'", "Permission denied (os error 13): open '/a/out.ts'"])(
  "finds the reason in %j where the runtime has no table of errors",
  (message) => {
    const { getSystemErrorMap } = util;
    onTestFinished(() => void Object.assign(util, { getSystemErrorMap }));
    Object.assign(util, { getSystemErrorMap: undefined });
    const error = Object.assign(new Error(message), { code: "EACCES" });
    expect(systemReason(error)).toBe("permission denied");
  },
);

it("quotes a source key that a tag would split", async () => {
  const models = 'export interface A { "unit price": string }\nexport interface B { unitPrize: string }';
  const cwd = project({ ...mapperFiles(""), "models.ts": models });
  expect((await run(cwd, "--from A --to B")).stderr).toContain('/** @map "unit price" */');
  const entry = /fields: \{.+?\}/.exec((await run(cwd)).stderr)![0];
  writeTree(cwd, { ...mapperFiles(entry), "models.ts": models });
  expect((await run(cwd)).status).toBe(0);
});
