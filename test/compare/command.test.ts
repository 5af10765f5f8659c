import { afterAll, expect, it } from "vitest";
import { compare } from "../../src/index.js";
import { TestProject } from "../support/project.js";

const project = new TestProject({
  "tsconfig.json": { compilerOptions: { lib: ["es2022"], types: [] } },
  "aliased.json": { compilerOptions: { lib: ["es2022"], types: [], paths: { "@/*": ["./src/*"] } } },
  "src/old.ts": `export const version = 1;
    export function toName(row: { first: string }) { return { first: row.first }; }`,
  "src/new.ts": `import { toName } from "@/old";
    export default (row: { first: string }) => toName(row);
    export class Names { static blank(row: { first: string }) { return { first: row.first === "" ? "?" : row.first }; } }`,
});
afterAll(() => project.remove());

it("prints a difference with its input and both results", async () => {
  expect(await project.attempt("compare src/old.ts#toName src/new.ts#Names.blank")).toEqual({
    status: 1,
    output: `src/old.ts:2 toName: differs: the results differ at first
  input: { first: "" }
  old:   { first: "" }
  new:   { first: "?" }
`,
  });
});

it("follows --tsconfig, and adds the comparison to the JSON", async () => {
  const line = "compare src/old.ts#toName src/new.ts#default --json";
  const [plain, aliased] = [await project.attempt(line), await project.attempt(`${line} --tsconfig aliased.json`)];
  expect([plain.status, JSON.parse(plain.output).comparisons[0].status]).toEqual([1, "left"]);
  expect([aliased.status, JSON.parse(aliased.output)]).toEqual([
    0,
    { files: [], diagnostics: [], comparisons: [{ name: "toName", file: "src/old.ts", line: 2, status: "same" }] },
  ]);
});

it.each([
  ["src/old.ts#toNam", "toName"],
  ["src/old.ts#version", "names no function"],
  ["src/new.ts#Names", "names no function"],
  ["src/old.ts", "file#name"],
  ["src/none.ts#toName", "there is no file"],
  ["", "takes two functions"],
  ["src/old.ts#toName --check", "cannot be used with --check"],
])("refuses %j", async (argument, words) => {
  const { status, output } = await project.attempt(`compare src/old.ts#toName ${argument}`);
  expect([status, output]).toEqual([2, expect.stringMatching(new RegExp(`bad-usage[^]*${words}`))]);
});

it("is in the library", async () => {
  const options = { old: "src/old.ts#toName", new: "src/new.ts#default", cwd: project.folder };
  expect(await compare({ ...options, tsconfig: "aliased.json" })).toEqual({
    comparisons: [{ name: "toName", file: "src/old.ts", line: 2, status: "same" }],
    diagnostics: [],
  });
  expect(await compare({ ...options, new: "nothing" })).toMatchObject({
    comparisons: [],
    diagnostics: [{ code: "bad-usage" }],
  });
});
