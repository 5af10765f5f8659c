// Entities that refer to each other in circles, and that each hide a field in a mapper of their own.
// To time them alone, after a build: node bench/generator/related.mjs [FEW MANY]
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { CLI, cold, here, median, ratio, ROUNDS } from "./measure.mjs";
import { startProject } from "./projects.mjs";

/** @import { Row } from "./measure.mjs" */

/** Each relation leads this many places round the circle. */
const RELATIONS = { next: 1, previous: -1, partner: 7 };

/** @type {(count: number, index: number, suffix: string, date: string) => string} */
const entityText = (count, index, suffix, date) => {
  const relations = Object.entries(RELATIONS).map(
    ([name, step]) => `  ${name}?: Entity${(index + count + step) % count}${suffix};\n`,
  );
  return `export interface Entity${index}${suffix} {\n  createdAt: ${date};\n  token${index}?: string;\n${relations.join("")}}\n`;
};

/** @type {(index: number) => string} */
const mapperText = (index) => `export const mapper${index} = {
  destination: "gen/entities.ts",
  fields: { token${index}: "-" },
} satisfies Mapper<models.Entity${index}, models.Entity${index}Dto>;
`;

/** @type {(folder: string, count: number) => string} */
const writeRelated = (folder, count) => {
  const write = startProject(folder);
  const paths = { datamapper: [here("../../dist/esm/src/config/mapper.d.ts")] };
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022", lib: ["es2022"], types: [], paths };
  const indexes = Array.from({ length: count }, (_, index) => index);
  const models = indexes.map(
    (index) => entityText(count, index, "", "Date") + entityText(count, index, "Dto", "string"),
  );
  const imports = `import type { Mapper } from "datamapper";\nimport type * as models from "./models.js";\n`;
  write("package.json", JSON.stringify({ type: "module" }));
  write("tsconfig.json", JSON.stringify({ compilerOptions, include: ["src"] }));
  write("src/models.ts", models.join(""));
  write("src/entities.mapper.ts", imports + indexes.map(mapperText).join(""));
  return folder;
};

/** Time and memory may grow as the number of entities does, and no faster. @type {(few?: number, many?: number) => Row[]} */
export const timeRelated = (few = 30, many = 300) => {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "datamapper-related-"));
  try {
    const [small, large] = [writeRelated(path.join(root, "few"), few), writeRelated(path.join(root, "many"), many)];
    const rounds = Array.from({ length: ROUNDS }, () => ({ few: cold(small, CLI), many: cold(large, CLI) }));
    /** @type {(size: "few" | "many", unit: "seconds" | "megabytes") => number} */
    const middle = (size, unit) => median(rounds.map((round) => round[size][unit]));
    const [job, most] = [`${many} related entities that each hide a field, against ${few}`, many / few];
    const [memory, baseline] = [middle("many", "megabytes"), middle("few", "megabytes")];
    return [
      ratio(job, middle("many", "seconds"), middle("few", "seconds"), most),
      {
        job: `${job}, peak memory`,
        measured: `${(memory / baseline).toFixed(2)}× (${Math.round(memory)} MB / ${Math.round(baseline)} MB)`,
        target: `${most}×`,
        met: memory / baseline <= most,
      },
    ];
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
};

if (process.argv[1] === fileURLToPath(import.meta.url))
  console.table(timeRelated(...process.argv.slice(2).map(Number)));
