import path from "node:path";
import { writeTree } from "../folders.js";
import { runNode, TSC } from "../process.js";
import { STRICT_OPTIONS } from "../strict-options.js";
import type { Generated } from "./generate.js";

const PROJECT = "tsconfig.scenarios.json";
const EMIT_IN_PLACE = { noEmit: false, sourceMap: true, rootDir: ".", outDir: null };

/**
 * Compiles the output and the values.ts of each scenario in place, and returns the errors by scenario name.
 * `tsc` may be that of any TypeScript version.
 */
export async function compileScenarios(
  workFolder: string,
  scenarios: readonly Generated[],
  tsc = TSC,
): Promise<Map<string, string>> {
  const ready = scenarios.filter((scenario) => scenario.status === 0 && entriesOf(scenario).length > 0);
  const errors = new Map<string, string>();

  // A syntax error stops the compiler before it checks any type, so the rest go round again without the failed ones.
  let together = ready.filter(({ apart }) => !apart);
  while (together.length > 0) {
    for (const [name, text] of await compileTogether(workFolder, together, tsc)) errors.set(name, text);
    const rest = together.filter(({ name }) => !errors.has(name));
    together = rest.length < together.length ? rest : [];
  }
  for (const scenario of ready.filter(({ apart }) => apart)) {
    const text = await compileApart(scenario, tsc);
    if (text !== undefined) errors.set(scenario.name, text);
  }
  return errors;
}

/** Other files count only when these import them, so a scenario may hold a broken one. */
function entriesOf({ files, changed }: Generated): string[] {
  const entries = files.filter((file) => file === "values.ts" || (changed.includes(file) && /\.[cm]?tsx?$/.test(file)));
  return entries.length > 0 ? [...entries, ...files.filter((file) => file.endsWith(".d.ts"))] : [];
}

async function compileTogether(
  workFolder: string,
  scenarios: readonly Generated[],
  tsc: string,
): Promise<Map<string, string>> {
  const files = scenarios.flatMap((scenario) => entriesOf(scenario).map((file) => `${scenario.name}/${file}`));
  writeTree(workFolder, { [PROJECT]: { compilerOptions: { ...STRICT_OPTIONS, ...EMIT_IN_PLACE }, files } });
  const { ok, output } = await runNode([tsc, "-p", PROJECT, "--pretty", "false"], workFolder);
  if (ok) return new Map();

  const messages = output.split(/^(?=\S)/m);
  const own = scenarios
    .map(({ name }) => [name, messages.filter((message) => message.startsWith(`${name}/`)).join("")] as const)
    .filter(([, text]) => text !== "");
  return new Map(own.length > 0 ? own : scenarios.map(({ name }) => [name, output]));
}

async function compileApart(scenario: Generated, tsc: string): Promise<string | undefined> {
  const compile = (compilerOptions: object) => {
    const project = { extends: "./tsconfig.json", compilerOptions, files: entriesOf(scenario) };
    writeTree(scenario.folder, { [PROJECT]: project });
    return runNode([tsc, "-p", path.join(scenario.folder, PROJECT), "--pretty", "false"], scenario.folder);
  };
  const checked = await compile({ noEmit: true, rootDir: "." });
  if (!checked.ok) return checked.output;
  // Emitting is a step of its own because its options would make the check more lenient.
  if (tsc !== TSC) return undefined;
  const emitted = await compile({ ...EMIT_IN_PLACE, noCheck: true, rewriteRelativeImportExtensions: true });
  return emitted.ok ? undefined : emitted.output;
}
