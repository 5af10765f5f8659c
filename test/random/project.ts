// Generates the converters of many cases in one project, and loads them.
import { createRequire } from "node:module";
import path from "node:path";
import { readRunDraft } from "../../src/config/file.js";
import { rawOfObject } from "../../src/config/object.js";
import { buildFiles } from "../../src/run/generate.js";
import { type Diagnostic, crashDiagnostic } from "../../src/model/diagnostic.js";
import { ts } from "../../src/compiler/compiler.js";
import { completeRun, pluginsOf } from "../../src/scan/complete.js";
import { noReads } from "../../src/scan/reads.js";
import { slashed } from "../../src/support/paths.js";
import { writeTree } from "../support/folders.js";
import { MAPPER_PATHS } from "../support/project.js";
import { STRICT_OPTIONS } from "../support/strict-options.js";
import type { Case, Generated } from "./case.js";

export interface Outcome<T extends Case = Case> {
  drawn: T;
  /** The case's folder. */
  name: string;
  errors: Diagnostic[];
  warnings: Diagnostic[];
  /** The generated code, by file name. */
  code: Record<string, string>;
}

export async function generateAll<T extends Case>(folder: string, cases: T[]): Promise<Outcome<T>[]> {
  const outcomes = cases.map((drawn, index): Outcome<T> => ({
    drawn,
    name: `case${index}`,
    errors: [],
    warnings: [],
    code: {},
  }));
  writeTree(folder, {
    "package.json": { type: "module" },
    "tsconfig.json": { compilerOptions: { ...STRICT_OPTIONS, paths: MAPPER_PATHS } },
    "url.d.ts":
      "declare class URL { constructor(text: string); href: string; readonly searchParams: unknown; toJSON(): string }\n",
    ...Object.fromEntries(outcomes.map(({ name, drawn }) => [`${name}/models.ts`, drawn.source])),
  });
  for (const { name, drawn } of outcomes) if (drawn.plugin) writeTree(folder, { [`${name}/plugin.mjs`]: drawn.plugin });
  // Apart, so that the expected refusals do not make the others go round twice.
  for (const mayBeRefused of [false, true]) {
    await generate(
      folder,
      outcomes.filter(({ drawn }) => drawn.refusals.length > 0 === mayBeRefused),
    );
  }
  return outcomes;
}

/** A run with an error has no files, so the cases without one go round again. */
async function generate(folder: string, outcomes: Outcome[]): Promise<void> {
  if (outcomes.length === 0) return;
  const { files, diagnostics } = await build(folder, outcomes);
  const ownerOf = (file = "") => outcomes.find(({ name }) => outcomes.length === 1 || file.includes(`/${name}/`));
  const namedIn = (message: string) => outcomes.find(({ drawn }) => drawn.ownName && message.includes(drawn.ownName));
  const owners = diagnostics.map(({ place, message }) => ownerOf(place?.file) ?? namedIn(message));
  // Any other diagnostic is traced by halving the run.
  if (owners.includes(undefined)) {
    const half = outcomes.length >> 1;
    await generate(folder, outcomes.slice(0, half));
    return generate(folder, outcomes.slice(half));
  }
  diagnostics.forEach((each, index) => each.severity === "error" && owners[index]!.errors.push(each));
  const clean = outcomes.filter(({ errors }) => errors.length === 0);
  if (files.length === 0 && clean.length < outcomes.length) return generate(folder, clean);
  diagnostics.forEach((each, index) => each.severity === "warning" && owners[index]!.warnings.push(each));
  for (const file of files) {
    if (file.kind === "converters") ownerOf(file.path)!.code[path.basename(file.path)] = file.content;
    else writeTree(folder, { [path.relative(folder, file.path).replace(/ts$/, "js")]: transpile(file.content) });
  }
}

/** Each case has a config of its own, and one run takes the mappings of them all. */
async function build(cwd: string, outcomes: Outcome[]) {
  const listing = outcomes.filter(
    ({ drawn }) => !drawn.hasMappers || (drawn.config["options"] as unknown[]).length > 0,
  );
  const configs = await Promise.all(listing.map(({ name, drawn }) => configOf(cwd, name, drawn.config)));
  // A scan starts a compiler, so one serves all cases.
  const scan = outcomes.filter(({ drawn }) => drawn.hasMappers).map(({ name }) => `../${name}/models.ts`);
  if (scan.length > 0) configs.push(await configOf(cwd, "all", { scan }));
  const modules = outcomes
    .filter(({ drawn }) => drawn.plugin)
    .map(({ name }) => ({ text: `${name}/plugin.mjs`, base: cwd }));
  const plugins = await pluginsOf({ plugins: modules }, originOf(cwd, "."));
  try {
    return buildFiles({ ...configs[0]!, plugins, mappings: configs.flatMap(({ mappings }) => mappings) });
  } catch (error) {
    return { files: [], diagnostics: [crashDiagnostic(error)] };
  }
}

function originOf(cwd: string, name: string) {
  const base = path.join(cwd, name);
  const place = { file: slashed(path.join(base, "config.json")) };
  return { syntax: "config", cwd, base, place, report: refuseConfig } as const;
}

function refuseConfig({ message, place }: Diagnostic): never {
  throw new Error(`the config is refused: ${message} (${place?.file})`);
}

async function configOf(cwd: string, name: string, config: Case["config"]) {
  const origin = originOf(cwd, name);
  const draft = readRunDraft(rawOfObject({ ...config, copyConverts: "../converts" }, origin)!, origin);
  return (await completeRun(draft!, origin, noReads(), { path: origin.place.file, share: "part" }))!;
}

function transpile(source: string): string {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022, verbatimModuleSyntax: true };
  return ts.transpileModule(source, { compilerOptions }).outputText;
}

/** Loads by `require`, which goes to Node itself and past the test runner's transforms. */
export function load(folder: string, { name, drawn, code, warnings }: Outcome): Generated {
  const script = (file: string) => path.join(name, file.replace(/ts$/, "js"));
  const files = Object.entries({ ...code, "models.ts": drawn.source });
  writeTree(folder, Object.fromEntries(files.map(([file, text]) => [script(file), transpile(text)])));
  const exportsOf = (file: string) => createRequire(import.meta.url)(path.join(folder, script(file)));
  return {
    declared: exportsOf("models.ts"),
    converters: Object.assign({}, ...Object.keys(code).map(exportsOf)),
    warnings,
  };
}
