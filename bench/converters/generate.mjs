// Has the built command line write the converters, in a project that depends on datamapper.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { ts } from "ts-morph";
import { KINDS, withNested } from "./workloads.mjs";

/** @import { Model, Workload } from "./workloads.mjs" */

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
/** Inside bench/, where the peers resolve. */
export const PROJECT = path.join(ROOT, "bench/.tmp/converters");

/** @type {(file: string, text: string) => void} */
export const write = (file, text) => fs.writeFileSync(path.join(PROJECT, file), text);

/** @type {(config: object) => void} */
export const datamapper = (config) => {
  write("config.yaml", JSON.stringify(config));
  execFileSync(process.execPath, [path.join(ROOT, "dist/esm/src/cli/main.js"), "-c", "config.yaml"], { cwd: PROJECT });
};

/** With `converters`, the output is a program for time.mjs. @type {(source: string, output: string, converters?: string[]) => void} */
export const compile = (source, output, converters) => {
  const code = fs.readFileSync(path.join(PROJECT, source), "utf8");
  const compiled = ts.transpile(code, { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 });
  write(output, converters ? `${compiled}export default [${converters}];\n` : compiled);
};

/** @type {(model: Model, side: "from" | "to", suffix: string) => string} */
const declare = ({ name, fields }, side, suffix) => {
  const members = fields.map(
    (field) => `${field[side]}: ${field.items ? `${field.items.name}${suffix}[]` : KINDS[field.kind][side]};`,
  );
  return `export interface ${name}${suffix} { ${members.join(" ")} }\n`;
};

const VARIANTS = { datamapper: {}, collecting: { collectErrors: true } };

/** Writes `ID.datamapper.js` and `ID.collecting.js` for each workload. @type {(workloads: Workload[]) => void} */
export const generate = (workloads) => {
  fs.rmSync(PROJECT, { recursive: true, force: true });
  fs.mkdirSync(path.join(PROJECT, "node_modules"), { recursive: true });
  fs.symlinkSync(ROOT, path.join(PROJECT, "node_modules/datamapper"), "junction");
  write("package.json", JSON.stringify({ type: "module", dependencies: { datamapper: "*" } }));
  write(
    "tsconfig.json",
    JSON.stringify({
      compilerOptions: { strict: true, module: "nodenext", lib: ["es2022"], target: "es2022", types: [] },
    }),
  );
  const options = workloads.flatMap(({ id, models, untyped }) => {
    const source = `./${id}.ts`;
    write(
      source,
      withNested(models)
        .map((model) => declare(model, "from", "Row") + declare(model, "to", ""))
        .join(""),
    );
    return Object.entries(VARIANTS).flatMap(([variant, settings]) =>
      models.map(({ name }) => ({
        from: untyped ? "unknown" : { name: `${name}Row`, source },
        to: { name, source },
        destination: `./${id}.${variant}.gen.ts`,
        recursive: true,
        ...settings,
      })),
    );
  });
  if (options.length > 0) datamapper({ options, scan: [] });
  for (const { id, models, untyped } of workloads) {
    const names = models.map(({ name }) => `convert${untyped ? "Unknown" : `${name}Row`}To${name}`);
    for (const variant of Object.keys(VARIANTS)) compile(`${id}.${variant}.gen.ts`, `${id}.${variant}.js`, names);
  }
};
