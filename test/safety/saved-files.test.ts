import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { project } from "../cli/project.js";
import { cli } from "./support.js";

// Each file shows in the output: the tsconfig in an import's extension, and package.json in where the built-ins are.
const FILES = {
  "c.yaml": `# café\noptions:\n\n  - from: A\n    to: B\n    destination: .\\mes modèles\\sortie é.ts
conversion-functions:\n  - source: mes modèles\\functions.ts\n`,
  "mes modèles/models.ts": `export interface A {\n  größe: string; // @map size\n  on: boolean;\n}
export interface B {\n  size: number;\n  on: string;\n  /**\n   * @map default="café"\n   */\n  place: string;\n}\n`,
  "mes modèles/functions.ts": 'export const oui = (on: boolean): string =>\n  on ? "oui" : "non";\n',
  "vieux é/models.ts": "export interface A { old: 1 }\n",
  ".gitignore": "vieux é/\n# old\n",
  "tsconfig.json":
    '{\n  // comment\n  "compilerOptions": { "module": "preserve", "lib": ["es2020"], "types": [] },\n}\n',
  "package.json": '{\n  "dependencies": { "datamapper": "*" }\n}\n',
};

async function generate(save: (text: string, name: string) => string | Buffer) {
  const folder = project(FILES);
  for (const [name, text] of Object.entries(FILES)) fs.writeFileSync(path.join(folder, name), save(text, name));
  const { status, output } = await cli(folder, "-c", "c.yaml");
  return status === 0 ? fs.readFileSync(path.join(folder, "mes modèles/sortie é.ts"), "utf8") : output;
}

it("gives the same output however the files are saved", async () => {
  const clean = await generate((text) => text);
  for (const part of ["from.größe", '"café"', "oui", '"./models"', '"datamapper/converts"'])
    expect(clean).toContain(part);
  const windows = (text: string) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;
  expect(await generate(windows)).toBe(clean);
  expect(await generate((text) => Buffer.from(windows(text), "utf16le"))).toBe(clean);
  expect(await generate((text) => Buffer.from(text, "utf16le").swap16())).toBe(clean);
});

it.each([
  ["c.yaml", /c\.yaml:6:18 error bad-config: .* not UTF-8/],
  ["mes modèles/models.ts", /models\.ts:9:6 error bad-tag: .* not UTF-8/],
])("does not guess at the accents of %s in a legacy code page", async (legacy, message) => {
  const save = (text: string, name: string) =>
    Buffer.from(text.replace("größe", "size"), name === legacy ? "latin1" : "utf8");
  expect(await generate(save)).toMatch(message);
});

it.each([
  ["c.yaml", "from: A", "from:\u00a0A", /c\.yaml:4:10 error bad-config: .*no-break space/],
  ["package.json", '"*" }', '"*" },', /package\.json warning bad-config: .*JSON/],
] as const)("names what is wrong with the syntax of %s", async (name, right, wrong, message) => {
  const folder = project({ ...FILES, [name]: FILES[name].replace(right, wrong) });
  expect((await cli(folder, "-c", "c.yaml")).output).toMatch(message);
});
