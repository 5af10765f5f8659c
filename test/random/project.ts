// Generates the converters of many pairs in one project, and loads them.
import { createRequire } from "node:module";
import path from "node:path";
import { readRunDraft } from "../../src/config/file.js";
import { rawOfObject } from "../../src/config/object.js";
import { buildFiles } from "../../src/generate.js";
import { collector, type Diagnostic, crashDiagnostic } from "../../src/model/diagnostic.js";
import { ts } from "../../src/read/compiler.js";
import { completeRun } from "../../src/scan/complete.js";
import { noReads } from "../../src/scan/reads.js";
import { writeTree } from "../support/folders.js";
import { STRICT_OPTIONS } from "../support/strict-options.js";
import type { Models } from "./models.js";

export interface Outcome {
  models: Models;
  /** The pair's folder. */
  name: string;
  errors: Diagnostic[];
  code?: string;
}

export async function generateAll(folder: string, all: Models[]): Promise<Outcome[]> {
  const outcomes = all.map((models, index): Outcome => ({ models, name: `pair${index}`, errors: [] }));
  writeTree(folder, {
    "package.json": { type: "module" },
    "tsconfig.json": { compilerOptions: STRICT_OPTIONS },
    "url.d.ts":
      "declare class URL { constructor(text: string); href: string; readonly searchParams: unknown; toJSON(): string }\n",
    ...Object.fromEntries(outcomes.map(({ name, models }) => [`${name}/models.ts`, models.source])),
  });
  // Apart, so that the expected refusals do not make the others go round twice.
  await generate(
    folder,
    outcomes.filter(({ models }) => models.convertible),
  );
  await generate(
    folder,
    outcomes.filter(({ models }) => !models.convertible),
  );
  return outcomes;
}

/** A run with an error has no files, so the pairs without one go round again. */
async function generate(folder: string, outcomes: Outcome[]): Promise<void> {
  if (outcomes.length === 0) return;
  const { files, diagnostics } = await build(folder, outcomes);
  const ownerOf = (file = "") => outcomes.find(({ name }) => file.includes(`/${name}/`));
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  const owners = errors.map(({ place }) => (outcomes.length === 1 ? outcomes[0] : ownerOf(place?.file)));
  if (errors.length > 0 && owners.every((owner) => owner === undefined)) {
    const half = outcomes.length >> 1;
    await generate(folder, outcomes.slice(0, half));
    return generate(folder, outcomes.slice(half));
  }
  errors.forEach((error, index) => owners[index]?.errors.push(error));
  if (files.length === 0 && errors.length > 0)
    return generate(
      folder,
      outcomes.filter((each) => each.errors.length === 0),
    );
  for (const file of files) {
    const owner = ownerOf(file.path);
    if (owner) owner.code = file.content;
    else writeTree(folder, { [path.relative(folder, file.path).replace(/ts$/, "js")]: transpile(file.content) });
  }
}

async function build(cwd: string, outcomes: Outcome[]) {
  const { diagnostics, report } = collector();
  const origin = { syntax: "config", cwd, base: cwd, report } as const;
  const options = outcomes.map(({ name, models: { link, options: given } }) => ({
    from: { name: link.from, source: `./${name}/models.ts` },
    to: { name: link.to, source: `./${name}/models.ts` },
    destination: `${name}/out.ts`,
    ...given,
  }));
  const draft = readRunDraft(rawOfObject({ options, copyConverts: "converts" }, origin)!, origin);
  const config = draft && (await completeRun(draft, origin, noReads()));
  if (!config || diagnostics.length > 0) throw new Error(`the config is refused: ${diagnostics[0]?.message}`);
  // Each pair sees its own functions only, which a config file cannot say.
  const mappings = config.mappings.map((mapping) => ({ ...mapping, functions: mapping.from.sources }));
  try {
    return buildFiles({ ...config, mappings });
  } catch (error) {
    return { files: [], diagnostics: [crashDiagnostic(error)] };
  }
}

function transpile(source: string): string {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022, verbatimModuleSyntax: true };
  return ts.transpileModule(source, { compilerOptions }).outputText;
}

/** Loads by `require`, which goes to Node itself and past the test runner's transforms. */
export function load(folder: string, { name, models, code = "" }: Outcome) {
  writeTree(folder, { [`${name}/models.js`]: transpile(models.source), [`${name}/out.js`]: transpile(code) });
  const require = createRequire(path.join(folder, name, "out.js"));
  return { declared: require("./models.js"), converters: require("./out.js") };
}
