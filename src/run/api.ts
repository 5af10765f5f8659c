import { resolve } from "node:path";
import type { RunDraft } from "../config/draft.js";
import { readRunDraft } from "../config/file.js";
import { rawOfObject } from "../config/object.js";
import type { SettingsOrigin, Raw } from "../config/raw.js";
import type { GeneratedFile, GenerateOptions, GenerateResult, PublicDiagnostic } from "../model/api-types.js";
import type { RunConfig } from "../model/config.js";
import {
  collector,
  crashDiagnostic,
  type Diagnostic,
  hasErrors,
  type Report,
  underPolicy,
} from "../model/diagnostic.js";
import type { OutputFile } from "../model/output.js";
import { publicDiagnostic } from "../model/report.js";
import { completeRun } from "../scan/complete.js";
import { noReads } from "../scan/reads.js";
import type { Reads } from "../scan/reads.js";
import { findChanges } from "../write/changes.js";
import { formatted } from "../write/formatted.js";
import { writeFiles } from "../write/write-files.js";

/** Runs the package's `generate`. Every failure is a diagnostic. */
export async function runApi(config: unknown, options: GenerateOptions | undefined): Promise<GenerateResult> {
  const { diagnostics: found, report }: ReturnType<typeof collector> = collector();
  let warnings: RunConfig["warnings"] = "warn";
  let cwd: string = "";
  let files: readonly OutputFile[] = [];
  try {
    cwd = resolve(options?.cwd ?? ".");
    const reads: Reads = noReads();
    const run: RunConfig | undefined = await readRun(config, { syntax: "config", cwd, base: cwd, report }, reads);
    warnings = run?.warnings ?? warnings;
    if (run !== undefined && !hasErrors(found)) files = await build(run, reads, options?.write ?? true, report);
  } catch (error: unknown) {
    report(crashDiagnostic(error));
  }
  const diagnostics: Diagnostic[] = found.map((diagnostic) => underPolicy(diagnostic, warnings));
  return {
    files: hasErrors(diagnostics)
      ? []
      : files.map(({ path, content }: OutputFile): GeneratedFile => ({ path, content })),
    diagnostics: diagnostics.map((diagnostic: Diagnostic): PublicDiagnostic => publicDiagnostic(diagnostic, cwd)),
  };
}

async function readRun(config: unknown, origin: SettingsOrigin, reads: Reads): Promise<RunConfig | undefined> {
  const raw: Raw | undefined = rawOfObject(config, origin);
  const draft: RunDraft | undefined = raw && readRunDraft(raw, origin);
  return draft && completeRun(draft, origin, reads);
}

async function build(
  config: RunConfig,
  { project }: Reads,
  write: boolean,
  report: Report,
): Promise<readonly OutputFile[]> {
  const { buildFiles }: typeof import("./generate.js") = await import("./generate.js");
  const converters: ReturnType<typeof buildFiles> = buildFiles(config, { project });
  const { files: built, diagnostics } = (await converters.withGenerated?.()) ?? converters;
  diagnostics.forEach(report);
  // A formatter that fails leaves no files to write.
  const files: readonly OutputFile[] = await formatted(built, config, report);
  const hasFailed: boolean = hasErrors(diagnostics.map((diagnostic) => underPolicy(diagnostic, config.warnings)));
  if (write && !hasFailed) writeFiles(files).diagnostics.forEach(report);
  else findChanges(files, report, write ? "write" : "compare");
  return files;
}
