import fs from "node:fs";
import { afterAll, beforeAll, expect, it } from "vitest";
import { AdoptingProject, adoptedIn, reasonsIn, type Report } from "./project.js";

const given = (name: string) => fs.readFileSync(new URL(`projects/forms/${name}.ts.txt`, import.meta.url), "utf8");
const WINDOWS = [
  "\uFEFF// Header",
  "",
  "import type { Person, Row } from './models.js'",
  "",
  "export function tabs(row: Row): Person {",
  "\treturn {",
  "\t\tid: row.id,",
  "\t\tfirstName: row.nick ?? 'x',",
  "\t\tage: row.age * 2,",
  "\t}",
  "}",
  "",
];

const project = new AdoptingProject({
  "src/models.ts": given("models"),
  "src/forms.ts": given("forms"),
  "src/classes.ts": given("classes"),
  "src/windows.ts": WINDOWS.join("\r\n"),
  "src/index.ts": ["forms", "classes", "windows"].map((name) => `export * from "./${name}.js";\n`).join(""),
  "main.js": `import * as all from "./out/index.js";
    const full = { id: "1", first_name: " A ", age: 3, nick: "n", address: { city: "c", zip: "z" }, tags: ["t"], secret: "s" };
    const rows = [full, { ...full, first_name: "", nick: null, tags: undefined }];
    const names = ["base", "destructured", "inBody", "spreadSource", "spreadOther", "conditional", "byField", "emptyFirst",
      "later", "inferred", "overloaded", "maybe", "assigned", "filled", "positional", "factory", "factoryOf", "tabs",
      "untyped", "constant", "overridden", "refusing"];
    const results = await Promise.all(names.flatMap((name) => rows.map((row) => all[name](row))));
    console.log(JSON.stringify(results.map((result) => [result.constructor.name, result])));`,
});
let before: unknown;
let report: Report;
beforeAll(async () => {
  await project.compile();
  before = await project.run("main.js");
  report = await project.adopt("--write");
});
afterAll(() => project.remove());

it("adopts the forms of the language, and says why it leaves the rest", () => {
  expect([report.status, adoptedIn(report).length]).toEqual([0, 41]);
  expect(reasonsIn(report)).toEqual({
    hidden: expect.stringContaining("Hidden is not exported"),
    rest: "no field would match by itself",
    "Made.create": "it is the factory of a model, and no model is edited",
    "Made.of": "it is the factory of a model, and no model is edited",
    "Service.injected": "the old function uses this.clock, which only a real instance of its class has",
  });
  expect(project.read("src/models.ts")).toBe(given("models"));
});

it.each(["forms", "classes"])("writes %s.ts as expected", async (name) => {
  await expect(project.read(`src/${name}.ts`)).toMatchFileSnapshot(`projects/forms/${name}.expected.txt`);
});

it("keeps a file's byte order mark, line ends, tabs, quotes and lack of semicolons", () => {
  const text = project.read("src/windows.ts");
  expect(text).toMatch(/^\uFEFF\/\/ Header\r\n\r\nimport type \{ Mapper \} from 'datamapper'\r\n/);
  expect(text).toContain(`\t\tfirstName: 'nick default="x"',\r\n`);
  expect(text).not.toMatch(/[^\r]\n|;|^ /m);
});

it("compiles under every flag, and gives the same results", async () => {
  await project.compile();
  expect(await project.run("main.js")).toEqual(before);
});

it("leaves nothing stale, and nothing for a second run", async () => {
  await project.generate("--check");
  const again = await project.adopt();
  expect([adoptedIn(again), again.files]).toEqual([[], []]);
});
