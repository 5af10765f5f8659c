import fs from "node:fs";
import path from "node:path";
import { Ajv } from "ajv";
import { load } from "js-yaml";
import { format } from "oxfmt";
import { expect, it } from "vitest";
import { pageText } from "../../scripts/reference/page.js";
import { schemaText } from "../../scripts/reference/schema.js";
import { typesText } from "../../scripts/reference/types.js";
import { readRunDraft } from "../../src/config/file.js";
import { rawOfObject } from "../../src/config/object.js";
import { OPTIONS, type Option } from "../../src/config/options.js";
import { REPOSITORY } from "../support/process.js";

const UPDATE = Boolean(process.env["UPDATE"]) || process.env["MODE"] === "update";
const read = (file: string) => fs.readFileSync(path.join(REPOSITORY, file), "utf8").replaceAll("\r\n", "\n");
const fitsSchema = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(schemaText()));

it.each([
  ["schema.json", schemaText],
  ["src/config/types.gen.ts", typesText],
  ["docs/reference/options.md", pageText],
])("%s is what the table of options gives", async (file, text) => {
  const { code } = await format(file, text(), { printWidth: 120 });
  if (UPDATE) fs.writeFileSync(path.join(REPOSITORY, file), code);
  expect(read(file), "npm run test:update refreshes it").toBe(code);
});

function isAccepted(config: unknown) {
  const said: unknown[] = [];
  const origin = { syntax: "config", cwd: REPOSITORY, base: REPOSITORY, report: said.push.bind(said) } as const;
  readRunDraft(rawOfObject(config, origin)!, origin);
  return said.length === 0;
}

const PAIR = { from: "A", to: "B" };
const SAMPLES: Record<string, unknown> = {
  boolean: "yes",
  count: 3,
  list: ["a"],
  map: { a: "b" },
  tsconfig: "tsconfig.json",
  destination: "a.ts",
  sources: ["a", { source: "b", alias: "c" }],
  mappings: [PAIR],
  settings: { inverse: true },
  presets: { audit: { inverse: true } },
};

function configWith({ level: scope }: Option, key: string, value: unknown) {
  if (scope === "run") return { options: [PAIR], [key]: value };
  if (scope === "mapping") return { options: [{ [key]: value }] };
  return { options: [scope === "model" ? { from: { [key]: value } } : { cf: [{ source: "a", [key]: value }] }] };
}

it.each(OPTIONS)("the schema and the checks agree on $scope $name", (option) => {
  const verdicts = (key: string, value: unknown) =>
    [fitsSchema, isAccepted].map((accepts) => accepts(configWith(option, key, value)));
  const isKey = option.only !== "flag";
  for (const key of [option.name, option.key, option.name.replaceAll("-", "_")]) {
    for (const value of option.values ?? [SAMPLES[option.type] ?? "word"]) {
      expect(verdicts(key, value)).toEqual([isKey, isKey]);
      expect(verdicts(`${key}x`, value)).toEqual([false, false]);
    }
    expect(verdicts(key, [[{}]])).toEqual([false, false]);
    if (option.values) expect(verdicts(key, "other")).toEqual([false, false]);
  }
});

it("config.example.yaml points to the schema, and fits it", () => {
  expect(read("config.example.yaml")).toMatch(/^# yaml-language-server: \$schema=\.\/schema\.json\n/);
  expect(fitsSchema(load(read("config.example.yaml")))).toBe(true);
});
