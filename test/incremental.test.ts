import path from "node:path";
import { afterAll, expect, it, onTestFinished } from "vitest";
import { readCommand } from "../src/cli/command.js";
import { buildFiles } from "../src/run/generate.js";
import { IncrementalBuilder } from "../src/run/incremental.js";
import { discard, scratchFolder, writeTree } from "./support/folders.js";
import { REPOSITORY } from "./support/process.js";

const folder = scratchFolder(REPOSITORY, "incremental");
afterAll(() => discard(folder));

const pair = (name: string, from: string, to: string, imports = "") =>
  `${imports}export interface ${name} { ${from} }\nexport interface ${name}Dto { ${to} }\n`;
const LINE = 'import type { Line, LineDto } from "./line.js";\n';

it("follows a model that becomes an alias of another file's type, and stops being one", async () => {
  const cwd = scratchFolder(REPOSITORY, "aliases");
  onTestFinished(() => discard(cwd));
  const view = (isAlias: boolean) =>
    isAlias
      ? `${LINE}export type View = Line;\nexport type ViewDto = LineDto;\n`
      : pair("View", "v: string", "v: string", LINE);
  writeTree(cwd, {
    "package.json": { type: "module", dependencies: { datamapper: "*" } },
    "tsconfig.json": { compilerOptions: { module: "nodenext", lib: ["es2022"], types: [] } },
    "datamapper.config.yaml": `options:\n${["View", "Order"]
      .map(
        (name) => `  - { from: ${name}, to: ${name}Dto, destination: ${name.toLowerCase()}.gen.ts, recursive: true }\n`,
      )
      .join("")}`,
    "line.ts": pair("Line", "n: string", "n: number"),
    "order.ts": pair("Order", "line: Line", "line: LineDto", LINE),
    "view.ts": view(false),
  });
  const { command } = await readCommand([], cwd);
  if (command?.kind !== "generate") return expect.fail("the config does not load");
  const builder = new IncrementalBuilder();
  builder.build(command.config, []);
  for (const isAlias of [true, false]) {
    writeTree(cwd, { "view.ts": view(isAlias) });
    const { files } = builder.build(command.config, [{ topic: "bytes", path: path.join(cwd, "view.ts") }]);
    expect(files.find((file) => file.path.endsWith("order.gen.ts"))?.content.includes("convertViewToViewDto")).toBe(
      isAlias,
    );
  }
});

it("builds again what an edit bears on, with the result of a whole build", async () => {
  writeTree(folder, {
    "package.json": { type: "module", dependencies: { datamapper: "*" } },
    "tsconfig.json": { compilerOptions: { module: "nodenext", lib: ["es2022"], types: [] } },
    "datamapper.config.yaml": `conversion-functions: [functions.ts]\noptions:\n${[
      "First",
      "Order",
      "Line",
      "Price",
      "Note",
    ]
      .map((name) => `  - { from: ${name}, to: ${name}Dto, destination: ${name.toLowerCase()}.gen.ts }\n`)
      .join("")}`,
    "functions.ts": "export const money = (cents: number): string => (cents / 100).toFixed(2);\n",
    "first.ts": pair("First", "a: string", "a: string"),
    "order.ts": pair("Order", "id: string", "id: string", LINE),
    "line.ts": pair("Line", "n: string", "n: string"),
    "price.ts": pair("Price", "\n/** @map func-to=money */\ncents: number", "cents: string"),
    "note.ts": pair("Note", "n: number", "n: number"),
  });
  const { command } = await readCommand([], folder);
  if (command?.kind !== "generate") return expect.fail("the config does not load");
  const builder = new IncrementalBuilder();
  const texts = (build: ReturnType<typeof buildFiles>) =>
    Object.fromEntries(build.files.map((file) => [path.basename(file.path, ".gen.ts"), file.content]));
  let current = texts(builder.build(command.config, []));
  const edit = (file: string, text: string) => {
    writeTree(folder, { [file]: text });
    const build = builder.build(command.config, [{ topic: "bytes", path: path.join(folder, file) }]);
    current = texts(build);
    expect(Object.entries(current)).toEqual(Object.entries(texts(buildFiles(command.config))));
    return build.plan.converters.map(({ mapping }) => path.basename(mapping.destination, ".gen.ts"));
  };
  const all = ["first", "order", "line", "price", "note"];

  // The function that the price names must not come to format the note.
  expect(edit("note.ts", pair("Note", "n: number", "n: string"))).toEqual(["price", "note"]);
  expect(current["note"]).not.toContain("money");
  expect(edit("order.ts", pair("Order", "line: Line", "line: LineDto", LINE))).toEqual(["order", "line", "price"]);
  expect(edit("line.ts", pair("Line", "n: string", "n: number"))).toEqual(["order", "line", "price"]);
  expect(edit("note.ts", pair("Note", "n: number; line: Line", "n: string; line: LineDto", LINE))).toEqual(all);
  expect(edit("price.ts", pair("Price", "cents: number", "cents: string"))).toEqual(all);
  expect(current["note"]).toContain("money");
  expect(edit("functions.ts", "export const money = (cents: bigint): string => `${cents}`;\n")).toEqual(all);
});
