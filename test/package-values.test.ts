// A package's declarations can promise a class that its code lacks, or has somewhere else.
import { expect, it, onTestFinished } from "vitest";
import { TestProject, type Tree } from "./support/project.js";

const CLASS = "class Tag { constructor(text: string); readonly text: string }";
const CODE = "class Tag { constructor(text) { this.text = text; } }";
const ASSIGNED = `export = tags; declare function tags(): void; declare namespace tags { ${CLASS} }`;
const GLOBAL = `declare namespace Tags { ${CLASS} } declare module "tags" { export = Tags; }`;

function projectWith(types: string, code: Tree, type = "module"): TestProject {
  const project = new TestProject({
    "package.json": { type, dependencies: { tags: "*" } },
    "tsconfig.json": { compilerOptions: { strict: true, module: "nodenext", types: [] } },
    "node_modules/tags/package.json": { name: "tags", main: "index.js", types: "index.d.ts" },
    "node_modules/tags/index.d.ts": types,
    ...Object.fromEntries(Object.entries(code).map(([name, text]) => [`node_modules/tags/${name}`, text])),
    "main.mjs": `import { convertRowToPost } from "./out.js";
      console.log(JSON.stringify(convertRowToPost({ tag: "a" })));`,
    "models.ts": `import type { Tag } from "tags";
      export interface Row { tag: string }
      export interface Post { tag: Tag }`,
  });
  onTestFinished(() => project.remove());
  return project;
}

it.for([
  ["a member of the exported function", ASSIGNED, `${CODE} function tags() {} tags.Tag = Tag; module.exports = tags;`],
  ["a key of the exported object", ASSIGNED, `${CODE} module.exports = { version: [1], Tag };`],
  ["a global only in the types", GLOBAL, `${CODE} exports.__esModule = true; exports.Tag = Tag;`],
] as const)("reaches a class that is %s", async ([, types, code]) => {
  for (const type of ["module", "commonjs"]) {
    const project = projectWith(types, { "index.js": 'module.exports = require("./lib");', "lib.js": code }, type);
    await project.generate("--from Row --to Post -d out.ts");
    await project.compile();
    expect(await project.run("main.mjs")).toEqual({ tag: { text: "a" } });
  }
});

it.for([
  ["the namespace of an export =", ASSIGNED],
  ["a global namespace", GLOBAL],
  ["an augmented global namespace", `declare global { namespace Tags { ${CLASS} } } export type Tag = Tags.Tag;`],
  ["an ordinary module", `export declare ${CLASS}`],
] as const)("refuses a class that is only declared, in %s", async ([, types]) => {
  const project = projectWith(types, { "index.js": `${CODE} module.exports = () => new Tag(""); throw new Error();` });
  const { status, output } = await project.attempt("--from Row --to Post -d out.ts");
  expect([status, output]).toEqual([1, expect.stringContaining("help: export a function (from: string) => Tag")]);
});
