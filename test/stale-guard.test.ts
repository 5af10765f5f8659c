import { afterAll, expect, it } from "vitest";
import { writeTree } from "./support/folders.js";
import { runNode, TSC } from "./support/process.js";
import { MAPPER_PATHS, TestProject } from "./support/project.js";
import { STRICT_OPTIONS } from "./support/strict-options.js";

/** Each `$name` is a place where a model can gain a field. */
const MODELS = `
  export interface Row { id: number; home: { zip: number }; lines: { n: number }[]; shape: { kind: "a"; r: number } | { kind: "b" }; owner: Owner }
  export interface Owner { age: number }
  export interface OwnerView { age: string; $declared }
  export interface Place { zip: string; $nested }
  export class Line { n = ""; private secret = 1; sum(): number { return this.secret; } $item }
  export interface Card {
    id: string; home: Place; lines: Line[]; owner: OwnerView;
    shape: { kind: "a"; r: string; $variant } | { kind: "b" };
    /** @map - */ hidden?: string;
    [Symbol.toStringTag]?: string; $own
  }
  export interface Open { id: string; 7?: string; $indexed [key: string]: unknown }
  export interface Page<Item> { items: Item[]; total: string; $generic }`;
const MAPPERS = `import type { Mapper } from "datamapper";
  import type { Card, Open, Owner, OwnerView, Page, Row } from "./m.js";
  export const cards = { staleGuard: true } satisfies Mapper<Row, Card>;
  export const owners = { destination: "./owners.ts" } satisfies Mapper<Owner, OwnerView>;
  export const open = { staleGuard: true } satisfies Mapper<unknown, Open>;
  export const pages = { staleGuard: true } satisfies Mapper<<T>(from: { items: T[]; total: number }) => Page<T>>;`;

const project = new TestProject({
  "package.json": { type: "module" },
  "tsconfig.json": { compilerOptions: { ...STRICT_OPTIONS, noEmit: true, paths: MAPPER_PATHS } },
  "m.ts": MODELS.replace(/\$\w+/g, ""),
  "a.mapper.ts": MAPPERS,
});
afterAll(() => project.remove());

it("compiles until a target gains a field, at any depth, and then names each", async () => {
  await project.generate("");
  writeTree(project.folder, { "m.ts": MODELS.replace("$item", "twice(): number { return 2; }").replace(/\$\w+/g, "") });
  await project.compile("-p", ".");

  writeTree(project.folder, { "m.ts": MODELS.replace(/\$(\w+)/g, "$1?: number;") });
  const { stdout } = await runNode([TSC, "-p", "."], project.folder);
  const named = [...stdout.matchAll(/Property '(\w+)' is missing/g)].map(([, name]) => name);
  expect(named.toSorted()).toEqual([...MODELS.matchAll(/\$(\w+)/g)].map(([, name]) => name).toSorted());
});
