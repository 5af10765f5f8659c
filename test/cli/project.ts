import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { writeTree } from "../support/folders.js";
import { MAPPER_PATHS } from "../support/project.js";

/** A folder with these files, removed when the test ends. */
export function project(files: Readonly<Record<string, string | object>> = {}): string {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "datamapper-test-")));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  writeTree(folder, files);
  return folder;
}

/** A project whose one mapper has these keys. */
export function mapperFiles(keys: string): Record<string, string> {
  return {
    "tsconfig.json": JSON.stringify({ compilerOptions: { strict: true, types: [], paths: MAPPER_PATHS } }),
    "models.ts": "export interface A { x: string }\nexport interface B { x: number; label: string }",
    "a.mapper.ts": `import type { Mapper } from "datamapper";
      import type { A, B } from "./models.js";
      export const aToB = { ${keys} } satisfies Mapper<A, B>;`,
  };
}
