import { resolve } from "node:path";
import { compareNamed } from "../compare/named-functions.js";
import { withFixes } from "../fixes/fixes.js";
import type { CompareOptions, CompareResult } from "../model/api-types.js";
import type { Comparison } from "../model/comparison.js";
import { collector, crashDiagnostic } from "../model/diagnostic.js";
import { publicComparison, publicDiagnostic } from "../model/report.js";

/** Runs the package's `compare`. Every failure is a diagnostic. */
export async function runCompareApi(options: CompareOptions): Promise<CompareResult> {
  const { diagnostics, report }: ReturnType<typeof collector> = collector();
  let cwd: string = "";
  let comparison: Comparison | undefined;
  try {
    cwd = resolve(options?.cwd ?? ".");
    const tsconfig: string | undefined = options?.tsconfig === undefined ? undefined : resolve(cwd, options.tsconfig);
    comparison = await compareNamed({ old: String(options?.old), new: String(options?.new), cwd, tsconfig }, report);
  } catch (error: unknown) {
    report(crashDiagnostic(error));
  }
  return {
    comparisons: comparison === undefined ? [] : [publicComparison(comparison, cwd)],
    diagnostics: (await withFixes(diagnostics)).map((diagnostic) => publicDiagnostic(diagnostic, cwd)),
  };
}
