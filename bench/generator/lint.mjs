// The lint rule in a long-lived process, in CPU time. To time it alone: npm run bench -- generator lint
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { CLI, here, measure, ratio } from "./measure.mjs";
import { startProject, writeProject } from "./projects.mjs";

/** @import { Row } from "./measure.mjs" */

const KEYSTROKES = 1000;
const UNRELATED = "src/other/0/u0.ts";

/** The same models, with a mapper's file for each pair in place of the config. @type {(folder: string, count: number) => string} */
const writeMappers = (folder, count) => {
  const write = startProject(writeProject(folder, count, 1));
  fs.rmSync(path.join(folder, "datamapper.config.yaml"));
  fs.symlinkSync(here("../.."), path.join(folder, "node_modules/datamapper"), "junction");
  for (let index = 0; index < count; index++) {
    const imports = `import type { Mapper } from "datamapper";
import type { M${index}Dto } from "../api/m${index}.js";
import type { M${index} } from "../domain/m${index}.js";
`;
    write(`src/mappers/m${index}.ts`, `${imports}export const m = {} satisfies Mapper<M${index}, M${index}Dto>;\n`);
  }
  return folder;
};

/** @type {(title: string, project: string, edited: string, keystrokes?: number) => Row[]} */
const timeLints = (title, project, edited, keystrokes = 0) => {
  measure(project, [CLI]);
  const args = ["--expose-gc", here("lint-process.mjs"), edited, UNRELATED, String(keystrokes)];
  const { first, second, later, rest, other, early, late } = JSON.parse(
    execFileSync(process.execPath, args, { cwd: project, encoding: "utf8" }),
  );
  const memory = {
    job: `Lint, ${title}, live heap after ${keystrokes} keystrokes, against ${keystrokes / 4}`,
    measured: `${(late / early).toFixed(2)}× (${Math.round(late)} MB / ${Math.round(early)} MB)`,
    target: "1.1×",
    met: late / early <= 1.1,
  };
  return [
    ratio(`Lint, ${title}, after a keystroke, against the first`, second, first, 0.1),
    ratio(`Lint, ${title}, after later keystrokes`, later, first, 0.1),
    ratio(`Lint, ${title}, a keystroke in an unrelated file`, other, first),
    ratio(`Lint, ${title}, all other files together`, rest, first),
    ...(keystrokes > 0 ? [memory] : []),
  ];
};

/** @type {() => Row[]} */
export const timeLint = () => {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "datamapper-lint-"));
  try {
    return [
      ...timeLints("20 mappers", writeMappers(path.join(root, "few"), 20), "src/mappers/m10.ts", KEYSTROKES),
      ...timeLints("500 mappers", writeMappers(path.join(root, "many"), 500), "src/mappers/m250.ts"),
      ...timeLints("500 listed mappings", writeProject(path.join(root, "listed"), 500, 1), "src/api/m250.ts"),
    ];
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
};
