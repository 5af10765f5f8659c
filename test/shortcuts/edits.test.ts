// Two copies of one project get the same random edits. One takes every shortcut and keeps its cache; the other does not.
import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, it } from "vitest";
import { project } from "../cli/project.js";
import { readTree, writeTree } from "../support/folders.js";
import { REPOSITORY } from "../support/process.js";
import { loadFullCli, outcomeOf } from "./support.js";

const SEEDS = Number(process.env["EDIT_SEEDS"] ?? 3);
const STEPS = 30;

const tsconfig = (more: object) =>
  JSON.stringify({ compilerOptions: { strict: true, module: "nodenext", lib: ["es2022"], ...more } });
const config = (more: string) => `conversion-functions: [src/functions]\noptions:\n  - { from: A, to: B, ${more} }\n`;
const models = (more: string) => `import type { Id } from "ids";
  import { Column } from "orm";
  import type { Extra } from "./extra.js";
  export class A { @Column() id!: Id; at!: Stamp; extra!: Extra; ${more} }
  export interface B { id: string; at: string; extra: Extra; note?: string; shared?: Shared }`;
const DECORATOR = "export declare function Column(): any;\n";

/** The texts that each file can have. It starts with the first; undefined is no file. */
const VERSIONS: Record<string, readonly (string | undefined)[]> = {
  "package.json": ['{"type":"module"}', '{"type":"module","dependencies":{"datamapper":"*"}}'],
  "tsconfig.json": [tsconfig({}), tsconfig({ module: "preserve" }), tsconfig({ exactOptionalPropertyTypes: true })],
  "datamapper.config.yaml": [config("destination: src/gen/out.ts"), config("inverse: true"), config("recursive: true")],
  ".gitignore": [undefined, "twin\n", "*.gen.ts\n"],
  "src/models.ts": [models(""), models("note!: number;"), models("shared!: Shared;")],
  "src/extra.ts": ["export interface Extra { n: number }", "export interface Extra { n: number; m?: Date }"],
  "src/twin/a.ts": [undefined, undefined, "export interface A { other: 1 }", "export interface C { other: 1 }"],
  "src/gen/own.ts": [undefined, undefined, "export interface B { other: 1 }"],
  "src/augment.ts": [undefined, 'export {}; declare module "./extra.js" { interface Extra { own: 1 } }'],
  "src/functions/index.ts": [
    "export {};",
    "export const numberText = (from: number): string => from.toFixed(1);",
    'import * as out from "../gen/out.js"; export const idText = (from: bigint) => `${from}${typeof out}`;',
  ],
  "node_modules/ids/package.json": ['{"types":"index.d.ts"}', '{"types":"next.d.ts"}'],
  "node_modules/ids/index.d.ts": ["export type Id = number;", "export type Id = bigint;"],
  "node_modules/ids/next.d.ts": ['export * from "./inner";', "export type Id = string;"],
  "node_modules/ids/inner.d.ts": ["export type Id = boolean;"],
  "node_modules/ids/inner.ts": [undefined, "export type Id = Date;"],
  "src/node_modules/ids/index.d.ts": [undefined, undefined, "export type Id = `${number}`;"],
  "node_modules/orm/index.d.ts": [DECORATOR, `${DECORATOR}import "./deep";`],
  "node_modules/orm/deep.d.ts": [
    "export {}; declare global { interface Shared { added: string } }",
    'export {}; declare module "../../src/extra.js" { interface Extra { foreign: 2 } }',
    "export {};",
  ],
  "node_modules/@types/stamps/index.d.ts": [
    "type Stamp = Date;\ninterface Shared { a: 1 }",
    'declare module "stamps" { global { type Stamp = number } }\ninterface Shared { b: 2 }',
  ],
  "node_modules/@types/more/index.d.ts": [undefined, "interface Shared { more: true }"],
};
const OUTPUTS = ["src/gen/out.ts", "src/a-to-b.gen.ts", "src/gen/datamapper-converts", "src/datamapper-converts"];

const edit = fc.oneof(
  {
    weight: 6,
    arbitrary: fc
      .constantFrom(...Object.entries(VERSIONS))
      .chain(([file, texts]) => fc.constantFrom(...texts).map((text) => ({ file, text }))),
  },
  { weight: 1, arbitrary: fc.constantFrom(...OUTPUTS).map((file) => ({ file, text: undefined })) },
  { weight: 1, arbitrary: fc.constant(undefined) },
);
const step = fc.record({ edit, args: fc.constantFrom([], [], [], ["--check"], ["--json"]) });

function apply(folder: string, { file, text }: { file: string; text: string | undefined }) {
  const place = path.join(folder, file);
  if (text === undefined) return fs.rmSync(place, { recursive: true, force: true });
  writeTree(folder, { [file]: text });
  // Every file has one time, so only its content can give an edit away.
  fs.utimesSync(place, 1000, 1000);
}

const sourcesIn = (folder: string) => [...readTree(path.join(folder, "src"))].map(([name, text]) => [name, `${text}`]);

it("gives the result of a full, uncached run after each random edit", async () => {
  const fullCli = await loadFullCli();
  // From now on the source loads its parts without the shortcuts, so the build stands for the real command.
  const { runCli } = await import(path.join(REPOSITORY, "dist/esm/src/cli/run.js"));
  const counts = { replayed: 0, built: 0, failed: 0 };
  for (let seed = 1; seed <= SEEDS; seed++) {
    const folders = [project(), project()] as const;
    for (const [file, [text]] of Object.entries(VERSIONS)) for (const folder of folders) apply(folder, { file, text });
    for (const [index, { edit, args }] of fc.sample(step, { seed, numRuns: STEPS }).entries()) {
      if (edit !== undefined) for (const folder of folders) apply(folder, edit);
      const { hasBuilt, ...quick } = await outcomeOf(runCli, args, folders[0]);
      const { hasBuilt: _, ...full } = await outcomeOf(fullCli, [...args, "--no-cache"], folders[1]);
      const where = `seed ${seed}, step ${index}: ${JSON.stringify(edit)}`;
      expect(JSON.stringify(quick).replaceAll(folders[0], folders[1]), where).toBe(JSON.stringify(full));
      expect(sourcesIn(folders[0]), where).toEqual(sourcesIn(folders[1]));
      counts[quick.status !== 0 ? "failed" : hasBuilt ? "built" : "replayed"]++;
    }
  }
  expect(Math.min(...Object.values(counts)), JSON.stringify(counts)).toBeGreaterThan(SEEDS);
}, 3_600_000);
