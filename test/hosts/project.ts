import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { REPOSITORY } from "../support/process.js";
import { TestProject, type Tree } from "../support/project.js";

/** Loads a linter or a bundler. */
export const host = createRequire(path.join(REPOSITORY, "integration/package.json"));
/** Loads the built package by its name, as a CommonJS config does. */
export const own = createRequire(path.join(REPOSITORY, "package.json"));

export const MODELS = `export interface Row { id: number; email: string }
export interface Card {
  id: string;
  emial: string;
}
`;

export const MISTAKEN = `import type { Mapper } from "datamapper";
import type { Card, Row } from "./models.js";
export const cards = { name: "toCard" } satisfies Mapper<Row, Card>;
`;

export const MENDED = MISTAKEN.replace('"toCard"', '"toCard", fields: { emial: "email" }');

/** A project with one right mapper, in which the built package is installed. */
export function hostProject(files: Tree = {}): TestProject {
  const compilerOptions = { strict: true, module: "nodenext", lib: ["es2022"], types: [] };
  const project = new TestProject(
    {
      "package.json": { type: "module" },
      "tsconfig.json": { compilerOptions, include: ["src"] },
      "src/models.ts": MODELS,
      "src/card.mapper.ts": MENDED,
      ...files,
    },
    { "node_modules/datamapper": REPOSITORY },
  );
  fs.mkdirSync(project.path(".git"));
  return project;
}
