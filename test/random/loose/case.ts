// A mapper with the settings for loose types, run on values that are absent where their types deny it.
import assert from "node:assert/strict";
import type { Case, Generated } from "../case.js";
import { type Count, holds } from "../checks.js";
import { Draw } from "../draw.js";
import { Program } from "../leaks/program.js";
import { type Field, keptField, SPELLINGS, trustedField, writtenField } from "./fields.js";
import { dataOf, LEVEL } from "./pairs.js";

type Mode = "keep" | "update" | "trust" | "keys";

const VALUES_A_CASE = 12;
const OLD = "the old value";
const EXTRAS = [{ collectErrors: true }, { deepCopy: true }, { cycles: "preserve" }, { errors: "result" }];

export function looseCase(draw: Draw): Case {
  const program = new Program();
  program.add(LEVEL);
  const mode = draw.pick<Mode>(["keep", "keep", "keep", "update", "trust", "keys"]);
  const keys = draw.pick(Object.keys(SPELLINGS));
  const fields = draw.several(1, 5, (index): Field => {
    if (mode === "trust") return trustedField(draw, program, index, SPELLINGS[keys]!);
    if (mode === "keys") return writtenField(draw, index, SPELLINGS[keys]!);
    return keptField(draw, program, index, mode === "update");
  });
  const isLimited = mode !== "keys" && draw.oneIn(4);
  const members = (side: "from" | "to") =>
    `{ ${fields.map((field) => field[side]).join("; ")}${isLimited ? "; unlisted?: string" : ""} }`;
  program.add(
    `export type Source = ${mode === "trust" ? draw.pick(["any", "unknown", "Record<string, unknown>"]) : members("from")};`,
  );
  program.add(`export type Target = ${mode === "keys" ? "Record<string, unknown>" : members("to")};`);

  const options = {
    name: "convert",
    destination: "out.ts",
    recursive: true,
    ...(mode === "trust" ? { trust: true } : { onNull: "keep" }),
    ...(mode === "update" ? { update: true } : { withSlice: true }),
    ...((mode === "trust" || mode === "keys") && { keys }),
    ...(isLimited && { onlyFields: fields.flatMap(({ name, entry }) => (entry ? [] : [name])) }),
    ...Object.assign({}, ...draw.some(0, 2, EXTRAS)),
  };
  const entries = fields.flatMap(({ name, entry }) => (entry ? [`${name}: ${entry}`] : []));
  const settings = `${JSON.stringify(options).slice(1, -1)}, fields: { ${entries.join(", ")} }`;
  program.add(`export const main = { ${settings} } satisfies Mapper<Source, Target>;`);
  const seed = draw.below(1e9);
  return {
    kind: `loose: ${mode}`,
    source: `import type { Mapper } from "datamapper";\n${program.text}`,
    config: { scan: [], options: [] },
    hasMappers: true,
    refusals: [],
    check: (generated, count) => check({ mode, fields, seed, hasResult: "errors" in options }, generated, count),
  };
}

interface Summary {
  mode: Mode;
  fields: Field[];
  seed: number;
  hasResult: boolean;
}

async function check({ mode, fields, seed, hasResult }: Summary, generated: Generated, count: Count): Promise<void> {
  const { convert, convertSlice } = generated.converters;
  const draw = new Draw(seed, {}, false);
  const gives = (given: unknown, call: () => unknown, expected: unknown) =>
    holds("copies what is there", given, async () =>
      assert.deepEqual(dataOf(await call()), dataOf(hasResult ? { ok: true, value: expected } : expected)),
    );
  for (let round = 0; round < VALUES_A_CASE; round++) {
    const samples = fields.map((field) => field.sample(draw));
    const given = Object.assign({ unlisted: "left out" }, ...samples.map(([own]) => own));
    const expected = dataOf(Object.assign({}, ...samples.map(([, own]) => own))) as object;
    if (mode === "update") {
      const old = Object.fromEntries(fields.map(({ name }) => [name, OLD]));
      await gives(given, () => convert({ ...old }, given), { ...old, ...expected });
    } else {
      await gives(given, () => convert(given), expected);
      await gives(given, () => convertSlice([null, given]), [null, expected]);
    }
    count("values that break their types");
  }
  if (mode === "update") return;
  for (const absent of [null, undefined]) {
    await gives(absent, () => convert(absent), absent);
    await gives(absent, () => convertSlice(absent), absent);
  }
}
