import { describe, expect, it } from "vitest";
import { errorAt } from "../../converts/error.js";
import { readFields } from "../../converts/untyped-object.js";
import { project } from "../cli/project.js";
import { cli, load, thrownBy, times } from "./support.js";

const SMALL_LIBRARY = { compilerOptions: { module: "preserve", lib: ["es2020"], types: [] } };
const folderWith = (models: string, files = {}) =>
  project({ "m.ts": models, "tsconfig.json": SMALL_LIBRARY, ...files });
const generate = (models: string) => cli(folderWith(models), "--from", "A", "--to", "B", "-r", "-d", "-");

const both = (generic: string) => `${generic}\nexport type A = N<number>; export type B = N<string>;`;
const nested = (depth: number) => both(`type N<T> = ${"{ a: ".repeat(depth)}T${" }".repeat(depth)};`);
const SECRETIVE = "interface N<T> { v: T; /** @map - */ secret?: string; a?: N<T[]>; b?: N<[T]> }";
const SPREADING = "interface N<T> { v?: T; /** @map ... */ a: N<T[]>; /** @map ... */ b: N<[T]> }";
const DIGIT = `type D = ${times(10, String, "|")};`;

describe("generation", () => {
  it.each([
    ["deep nesting", nested(120), "more than 100 levels"],
    ["nesting that overflows the compiler's stack", nested(20_000), "too deep or too large"],
    ["growth in a union", both("type N<T> = { k: 1; v: T } | { k: 2; n: N<T[]> } | { k: 3; n: N<[T]> };"), "expands"],
    ["growth in collections", both("type N<T> = [T, Map<string, N<[T]>>];"), "more than 100 levels"],
    [
      "growth in a field of the same type",
      `${SECRETIVE} export type A = { n: N<1> }; export type B = { n: N<1> };`,
      "expands",
    ],
    ["growth towards unknown", `${SECRETIVE} export type A = { n: N<1> }; export type B = { n: unknown };`, "expands"],
    ["growth in a flattened source", both(SPREADING), "more than 16 levels"],
    ["growth in a flattened target", `${SPREADING} export type A = { v: 1 }; export type B = N<1>;`, "16 levels"],
    ["growth of a literal", both('interface N<V, T extends string = "a"> { v: V; n?: N<V, `${T}${T}`> }'), "longer"],
    ["many fields", both(`type N<T> = { ${times(10_001, (at) => `f${at}: T;`)} };`), "more than 10000 fields"],
    ["many converters", both(`type N<T> = { ${times(5002, (at) => `f${at}: { v: T };`)} };`), "5000 converters"],
    ["many variants", both(`type N<T> = ${times(1001, (at) => `{ k: ${at}; v: T }`, "|")};`), "1001 object types"],
    [
      "many members",
      `${DIGIT} export type A = { x: \`\${D}\${D}\${D}\${D}\${0 | 1}\` }; export type B = { x: number };`,
      "20000 members",
    ],
  ])("refuses %s", async (_name, models, reason) => {
    const { status, output } = await generate(models);
    expect(output).toMatch(new RegExp(`error limit: .*${reason}`));
    expect(output).not.toContain("internal");
    expect(status).toBe(1);
  });

  it("takes a ring of 300 models", async () => {
    const ring = (name: string, id: string) =>
      times(300, (at) => `export interface ${name}${at || ""} { id: ${id}; next: ${name}${(at + 1) % 300 || ""}[] }`);
    const { status, output } = await generate(`${ring("A", "number")}\n${ring("B", "string")}`);
    expect([status, output.match(/^export function/gm)?.length]).toEqual([0, 300]);
  });

  it("finds a hidden field at the end of a long chain of models", async () => {
    const { output } = await generate(`
      ${times(120, (at) => `interface M${at} { next?: M${at + 1} }`)}
      interface M120 { /** @map - */ secret: string }
      export type A = { m: M0 }; export type B = { m: M0 };`);
    expect(output).toContain("with M120.secret, which is marked -");
  });
});

it("fails with a ConversionError on cyclic and very deep data, whatever max-depth is", async () => {
  const mappings = [
    { from: "unknown", to: "Chain" },
    { from: "Chain", to: "Other" },
    { from: "unknown", to: "Document" },
    { from: "Chain", to: "Chain", deepCopy: true },
  ];
  const depths = [1000, 1_000_000_000];
  const folder = folderWith(
    `export interface Chain { next?: Chain } export interface Other { next?: Other }
     export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
     export interface Document { next: Json }`,
    Object.fromEntries(
      depths.map((maxDepth) => [
        `${maxDepth}.json`,
        { defaults: { maxDepth, destination: `${maxDepth}.ts` }, options: mappings },
      ]),
    ),
  );
  const cyclic: { next?: object } = {};
  cyclic.next = cyclic;
  let deep = {};
  for (let level = 0; level < 200_000; level++) deep = { next: deep };

  for (const depth of depths) {
    expect(await cli(folder, "-c", `${depth}.json`)).toMatchObject({ status: 0 });
    const converters = Object.entries(await load(folder, `${depth}.ts`));
    expect(converters).toHaveLength(mappings.length);
    for (const [, convert] of converters) {
      for (const data of [cyclic, deep]) {
        const { name, message } = thrownBy(() => convert(data)) as Error;
        expect([name, message]).toEqual(["ConversionError", expect.stringContaining("cycles: preserve")]);
      }
    }
  }
});

it("searches data with shared references once for a missing key", () => {
  const data: Record<string, unknown> = {};
  for (const letter of "pagesize") for (let count = 0; count < 30; count++) data["_".repeat(count) + letter] = data;
  expect(readFields(data, ["pageSizeX"])["pageSizeX"]).toBeUndefined();
});

it("keeps the whole path of an error from very deep", () => {
  const steps = Array.from({ length: 20_000 }, (_, index) => index);
  const error = steps.reduceRight((inner, step) => errorAt(inner, "A", "B", step), errorAt("no", "", ""));
  const ends = "[0][1][2][3][4]…[19995][19996][19997][19998][19999]";
  expect([error.message, error.path]).toEqual([`convert A${ends} -> B${ends} failed: no`, steps]);
});
