import fs from "node:fs";
import { afterEach, describe, expect, it } from "vitest";
import { generate } from "../../src/index.js";
import { writeTree } from "../support/folders.js";
import { MAPPER_PATHS, TestProject, type Tree } from "../support/project.js";

const MODELS = "export interface A { n: number } export interface B { n: number } export interface C { other: Date }";
const MAPPER = `import type { Mapper } from "datamapper"; import type { A, B } from "./m.js";
  export const one = {} satisfies Mapper<A, B>;`;
const CONFIG = "datamapper.config.yaml";
const listing = (...destinations: string[]) =>
  `options: [${destinations.map((one) => `{ from: A, to: B, destination: ${one} }`).join(", ")}]`;

let project: TestProject;
afterEach(() => project.remove());

function open(files: Tree, links?: Record<string, string>) {
  const tsconfig = { compilerOptions: { strict: true, module: "nodenext", types: [], paths: MAPPER_PATHS } };
  project = new TestProject(
    { "package.json": { type: "module" }, "tsconfig.json": tsconfig, "m.ts": MODELS, ...files },
    links,
  );
}
const existing = (...names: string[]) => names.filter((name) => fs.existsSync(project.path(name)));
const copy = (from: string, to: string) => writeTree(project.folder, { [to]: project.read(from) });
const filesOf = async (line: string) => JSON.parse((await project.attempt(`${line} --json`)).output).files;

describe("a file that its origin no longer writes", () => {
  it("is stale, and then deleted, wherever git or a folder's name would hide it", async () => {
    open({ [CONFIG]: listing("out/a.ts", ".gen/b.ts"), ".gitignore": "out" });
    await project.generate("");
    expect(project.read("out/a.ts").split("\n")[1]).toBe("// Origin: ../datamapper.config.yaml");

    writeTree(project.folder, { [CONFIG]: listing(".gen/c.ts") });
    expect(await filesOf("--check")).toContainEqual({
      path: "out/a.ts",
      status: "stale",
      diff: expect.stringContaining("+++ /dev/null"),
    });
    await project.generate("--explain");
    expect(existing("out/a.ts")).toEqual(["out/a.ts"]);
    expect(await filesOf("")).toEqual([
      { path: ".gen/c.ts", status: "created" },
      { path: ".gen/b.ts", status: "deleted" },
      { path: "out/a.ts", status: "deleted" },
    ]);
    expect(existing("out/a.ts", ".gen/b.ts")).toEqual([]);
  });

  it("is deleted when the last mapper is gone, after which the run has nothing to do", async () => {
    open({ "a.mapper.ts": MAPPER });
    await project.generate("");
    expect(project.read("a.mapper.gen.ts").split("\n")[1]).toBe("// Origin: .");
    fs.rmSync(project.path("a.mapper.ts"));
    expect(await project.attempt("")).toEqual({ status: 0, output: "Deleted a.mapper.gen.ts.\n" });
    expect((await project.attempt("")).status).toBe(2);
  });

  it("is found with CRLF line ends, and by a run that is replayed", async () => {
    open({ [CONFIG]: listing("a.ts"), "node_modules/.keep": "" });
    await project.generate("");
    writeTree(project.folder, { "old.ts": project.read("a.ts").replaceAll("\n", "\r\n") });
    await project.generate("");
    expect(existing("a.ts", "old.ts")).toEqual(["a.ts"]);
  });
});

describe("nothing else is deleted", () => {
  it("not a hand-written file, another origin's, one without an origin, a declaration or a built-in", async () => {
    open({
      [CONFIG]: "options: [{ from: A, to: { name: 'Record<string, string>' }, destination: a.ts }]",
      "other.yaml": listing("theirs.ts"),
      "mine.ts": "// Origin: datamapper.config.yaml\nexport {};\n",
    });
    for (const line of ["", "-c other.yaml", "--from B --to A -d flags.ts"]) await project.generate(line);
    copy("a.ts", "a.d.ts");
    copy("a.ts", "nested/a.ts");
    writeTree(project.folder, { [CONFIG]: listing("b.ts") });
    await project.generate("");
    const kept = ["mine.ts", "theirs.ts", "flags.ts", "a.d.ts", "nested/a.ts", "datamapper-converts/number.ts"];
    expect(existing("a.ts", ...kept)).toEqual(kept);
  });

  it("not a file behind a link, and not a destination under another path", async () => {
    open(
      { [`app/${CONFIG}`]: listing("alias/a.ts"), "app/m.ts": MODELS, "app/real/.keep": "", "outside/.keep": "" },
      { "app/away": "outside", "app/alias": "app/real" },
    );
    await project.generate("", "app");
    copy("app/real/a.ts", "outside/a.ts");
    fs.symlinkSync(project.path("outside/a.ts"), project.path("app/real/linked.ts"));
    await project.generate("", "app");
    const kept = ["outside/a.ts", "app/real/a.ts", "app/real/linked.ts"];
    expect(existing(...kept)).toEqual(kept);
  });

  it("not by a failed run, a scan with paths or beside a config, or the library", async () => {
    open({ [CONFIG]: listing("a.ts"), "b.mapper.ts": MAPPER });
    await project.generate("");
    writeTree(project.folder, { [CONFIG]: "options: [{ from: A, to: C, destination: c.ts }]" });
    expect((await project.attempt("")).status).toBe(1);
    writeTree(project.folder, { [CONFIG]: listing("m.ts") });
    expect((await project.attempt("")).output).toContain("not-generated");
    for (const line of ["scan", "scan b.mapper.ts"]) await project.generate(line);
    expect((await generate({ scan: ["."] }, { cwd: project.folder })).diagnostics).toEqual([]);
    expect(existing("a.ts", "b.mapper.gen.ts")).toEqual(["a.ts", "b.mapper.gen.ts"]);
  });
});

it("does not count a file as stale only because it was generated without an origin", async () => {
  open({ [CONFIG]: listing("a.ts") });
  await project.generate("--from A --to B -d a.ts");
  await project.generate("--check");
  expect(await filesOf("")).toEqual([{ path: "a.ts", status: "updated" }]);
});
