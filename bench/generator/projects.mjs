import fs from "node:fs";
import path from "node:path";

const FIELDS = 20;
const TYPE_PAIRS = [
  ["string", "string"],
  ["number", "string"],
  ["Date", "string"],
  ["boolean", "boolean"],
  ["number | null", "string | null"],
];

/** @type {(name: string, side: 0 | 1, extra?: string) => string} */
export const modelText = (name, side, extra = "") => {
  const fields = Array.from(
    { length: FIELDS },
    (_, index) =>
      `  ${side === 0 ? "fieldNo" : "field_no"}${index}: ${TYPE_PAIRS[index % TYPE_PAIRS.length]?.[side]};\n`,
  );
  return `export interface ${name} {\n${fields.join("")}${extra}}\n`;
};

/**
 * Writes a project with a file for each model and a destination for each mapping.
 * @type {(folder: string, mappings: number, unrelated?: number) => string}
 */
export const writeProject = (folder, mappings, unrelated = 0) => {
  /** @type {(name: string, text: string) => void} */
  const write = (name, text) => {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  };
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022", lib: ["es2022"], types: [] };
  write("package.json", JSON.stringify({ type: "module", dependencies: { datamapper: "*" } }));
  write("tsconfig.json", JSON.stringify({ compilerOptions, include: ["src"] }));
  let config = "options:\n";
  for (let index = 0; index < mappings; index++) {
    write(`src/domain/m${index}.ts`, modelText(`M${index}`, 0));
    write(`src/api/m${index}.ts`, modelText(`M${index}Dto`, 1));
    config += `  - { from: M${index}, to: M${index}Dto, destination: src/gen/m${index}.ts }\n`;
  }
  for (let index = 0; index < unrelated; index++)
    write(`src/other/${index % 50}/u${index}.ts`, modelText(`U${index}`, 0));
  write("datamapper.config.yaml", config);
  return folder;
};
