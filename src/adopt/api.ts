import { resolve } from "node:path";
import { withFixes } from "../fixes/fixes.js";
import type { AdoptOptions, AdoptResult } from "../model/api-types.js";
import { crashDiagnostic } from "../model/diagnostic.js";
import { publicComparison, publicDiagnostic } from "../model/report.js";
import { slashed } from "../support/paths.js";
import { type Adoption, planAdoption } from "./adopt.js";
import { type AppliedAdoption, applyAdoption } from "./apply.js";

/** Runs the package's `adopt`. Every failure is a diagnostic. */
export async function runAdoptApi({
  paths = [],
  cwd: given = ".",
  tsconfig,
  write = false,
}: AdoptOptions = {}): Promise<AdoptResult> {
  let cwd: string = "";
  try {
    cwd = resolve(given);
    const adoption: Adoption = await planAdoption({
      cwd,
      paths: paths.map((text) => ({ text: slashed(text), base: cwd })),
      overrides: { tsconfig: tsconfig && resolve(cwd, tsconfig) },
    });
    const { changes, diagnostics }: AppliedAdoption = applyAdoption(adoption, write);
    return {
      comparisons: adoption.comparisons.map((one) => publicComparison(one, cwd)),
      files: changes.map(({ change: { file } }) => ({ path: file.path, content: file.content })),
      diagnostics: (await withFixes(diagnostics)).map((diagnostic) => publicDiagnostic(diagnostic, cwd)),
    };
  } catch (error: unknown) {
    return { comparisons: [], files: [], diagnostics: [publicDiagnostic(crashDiagnostic(error), cwd)] };
  }
}
