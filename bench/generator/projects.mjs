import fs from "node:fs";
import path from "node:path";
import { here } from "./measure.mjs";

const FIELDS = 20;
const TYPE_PAIRS = [
  ["string", "string"],
  ["number", "string"],
  ["Date", "string"],
  ["boolean", "boolean"],
  ["number | null", "string | null"],
];

const STRICTEST = Object.fromEntries(
  [
    "strict",
    "exactOptionalPropertyTypes",
    "noUncheckedIndexedAccess",
    "noUnusedLocals",
    "noUnusedParameters",
    "noImplicitReturns",
    "noImplicitOverride",
    "noPropertyAccessFromIndexSignature",
    "noFallthroughCasesInSwitch",
    "verbatimModuleSyntax",
  ].map((flag) => [flag, true]),
);

/**
 * Returns a function that writes the project's files. The project has a node_modules, so each run uses the cache.
 * @type {(folder: string) => (name: string, text: string) => void}
 */
export const startProject = (folder) => {
  // Without .git, the search for models would obey this repository's .gitignore.
  for (const name of ["node_modules", ".git"]) fs.mkdirSync(path.join(folder, name), { recursive: true });
  return (name, text) => {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  };
};

/** @type {(name: string, side: 0 | 1, extra?: string) => string} */
export const modelText = (name, side, extra = "") => {
  const fields = Array.from({ length: FIELDS }, (_, index) => {
    const field = side === 0 ? `/** @map column_${index} */\n  field${index}` : `column_${index}`;
    return `  ${field}: ${TYPE_PAIRS[index % TYPE_PAIRS.length]?.[side]};\n`;
  });
  return `export interface ${name} {\n${fields.join("")}${extra}}\n`;
};

/** @type {(folder: string, mappings: number) => ReturnType<typeof startProject>} */
const writeModels = (folder, mappings) => {
  const write = startProject(folder);
  const compilerOptions = { ...STRICTEST, module: "nodenext", target: "es2022", lib: ["es2022"], types: [] };
  write("package.json", JSON.stringify({ type: "module" }));
  write("tsconfig.json", JSON.stringify({ compilerOptions, include: ["src"] }));
  for (let index = 0; index < mappings; index++) {
    write(`src/domain/m${index}.ts`, modelText(`M${index}`, 0));
    write(`src/api/m${index}.ts`, modelText(`M${index}Dto`, 1));
  }
  return write;
};

/**
 * Writes a project with a file for each model and a destination for each mapping. Each source field has a tag, and the
 * built-ins are copied.
 * @type {(folder: string, mappings: number, unrelated?: number) => string}
 */
export const writeProject = (folder, mappings, unrelated = 0) => {
  const write = writeModels(folder, mappings);
  let config = "options:\n";
  for (let index = 0; index < mappings; index++)
    config += `  - { from: M${index}, to: M${index}Dto, destination: src/gen/m${index}.ts }\n`;
  for (let index = 0; index < unrelated; index++)
    write(`src/other/${index % 50}/u${index}.ts`, modelText(`U${index}`, 0));
  write("datamapper.config.yaml", config);
  return folder;
};

/** The same models, with a file for each mapper and no config. @type {(folder: string, mappings: number) => string} */
export const writeMapperProject = (folder, mappings) => {
  const write = writeModels(folder, mappings);
  fs.symlinkSync(here("../.."), path.join(folder, "node_modules/datamapper"), "junction");
  for (let index = 0; index < mappings; index++) {
    const lines = [
      'import type { Mapper } from "datamapper";',
      `import type { M${index}Dto } from "../api/m${index}.js";`,
      `import type { M${index} } from "../domain/m${index}.js";`,
      `export const m${index} = { destination: "../gen/m${index}.ts" } satisfies Mapper<M${index}, M${index}Dto>;`,
    ];
    write(`src/mappers/m${index}.ts`, `${lines.join("\n")}\n`);
  }
  return folder;
};
