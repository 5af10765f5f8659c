import fs from "node:fs";
import path from "node:path";
import { build } from "rolldown";
import { writeTree } from "../folders.js";
import { REPOSITORY, runNode, succeeds, TSC } from "../process.js";
import { STRICT_OPTIONS } from "../strict-options.js";
import type { Scenario } from "./scenario.js";

export const CHECK_PACKAGE = "scenario-check";

/** Gives the work folder the packages that scenarios import, built from today's sources rather than from dist. */
export async function installPackages(workFolder: string, keepsModules = false): Promise<void> {
  const datamapper = path.join(workFolder, "node_modules/datamapper");
  const check = path.join(workFolder, "node_modules", CHECK_PACKAGE);
  writeTree(datamapper, {
    "package.json": fs.readFileSync(path.join(REPOSITORY, "package.json"), "utf8"),
    "dist/cjs/package.json": { type: "commonjs" },
  });
  writeTree(check, { "package.json": { name: CHECK_PACKAGE, type: "commonjs", main: "check.js" } });
  const emit = (args: string[], outDir: string) =>
    succeeds(runNode([TSC, ...args, "--noCheck", "--declaration", "--outDir", outDir], REPOSITORY));
  await Promise.all([
    emit(["-p", "tsconfig.runtime.json"], path.join(datamapper, "dist/esm")),
    emit(["-p", "tsconfig.cjs.json"], path.join(datamapper, "dist/cjs")),
    emit(["--ignoreConfig", "test/support/scenarios/check.ts", "--module", "commonjs", "--types", "node"], check),
  ]);
  // Each scenario runs in a new process, where loading the built-ins one by one would be half of the work.
  const builtIns = path.join(datamapper, "dist/esm/converts/index.js");
  if (!keepsModules) await build({ input: builtIns, treeshake: false, output: { file: builtIns, keepNames: true } });
  // Mappers import only this type from the root module.
  const root = 'export type { Mapper } from "./config/mapper.js";\n';
  writeTree(datamapper, { "dist/esm/src/index.d.ts": root, "dist/cjs/src/index.d.ts": root });
}

export interface Copy {
  readonly folder: string;
  /** It has settings of its own, so it cannot be compiled with the others. */
  readonly apart: boolean;
}

/** Copies a scenario into the work folder and makes it a whole project. */
export function copyScenario(scenario: Scenario, workFolder: string): Copy {
  const folder = path.join(workFolder, scenario.name);
  const expected = path.join(scenario.folder, "expected");
  fs.cpSync(scenario.folder, folder, { recursive: true, verbatimSymlinks: true, filter: (file) => file !== expected });

  const hasTsconfig = fs.existsSync(path.join(folder, "tsconfig.json"));
  const hasManifest = fs.existsSync(path.join(folder, "package.json"));
  const manifest = hasManifest
    ? JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"))
    : { type: scenario.twinOf === undefined ? "module" : "commonjs", dependencies: { datamapper: "*" } };
  writeTree(folder, { "package.json": { ...manifest, imports: { ...manifest.imports, "#check": CHECK_PACKAGE } } });
  if (!hasTsconfig) {
    // verbatimModuleSyntax forbids `import` statements in CommonJS.
    const compilerOptions = { ...STRICT_OPTIONS, verbatimModuleSyntax: manifest.type === "module" };
    writeTree(folder, { "tsconfig.json": { compilerOptions } });
  }
  return { folder, apart: hasTsconfig || hasManifest || scenario.twinOf !== undefined };
}
