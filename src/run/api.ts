import { resolve } from "node:path";
import { type BuiltRun, builtBy, RunCache } from "../cache/cache.js";
import type { RunDraft } from "../config/draft.js";
import { findConfigFile, readRunDraft } from "../config/file.js";
import { rawOfObject } from "../config/object.js";
import type { SettingsOrigin, Raw } from "../config/raw.js";
import { withFixes } from "../fixes/fixes.js";
import type { GeneratedFile, GenerateOptions, GenerateResult, PublicDiagnostic } from "../model/api-types.js";
import type { RunConfig } from "../model/config.js";
import { collector, crashDiagnostic, type Diagnostic, hasErrors } from "../model/diagnostic.js";
import type { OutputFile } from "../model/output.js";
import { publicDiagnostic } from "../model/report.js";
import { completeRun } from "../scan/complete.js";
import { noReads, type Reads } from "../scan/reads.js";
import { findChanges } from "../write/changes.js";
import { formatted } from "../write/formatted.js";
import { writeFiles } from "../write/write-files.js";
import type { Build } from "./generate.js";

type Delivered = Pick<BuiltRun, "files" | "diagnostics">;

/** Runs the package's `generate`. Every failure is a diagnostic. */
export async function runApi(config: unknown, options: GenerateOptions | undefined): Promise<GenerateResult> {
  const { diagnostics: found, report }: ReturnType<typeof collector> = collector();
  let cwd: string = "";
  let result: Delivered;
  try {
    cwd = resolve(options?.cwd ?? ".");
    result = await run(config, { syntax: "config", cwd, base: cwd, report }, found, options?.write ?? true);
  } catch (error: unknown) {
    result = { files: [], diagnostics: [...found, crashDiagnostic(error)] };
  }
  const { files, diagnostics }: Delivered = result;
  return {
    files: hasErrors(diagnostics)
      ? []
      : files.map(({ path, content }: OutputFile): GeneratedFile => ({ path, content })),
    diagnostics: (await withFixes(diagnostics)).map((diagnostic: Diagnostic): PublicDiagnostic =>
      publicDiagnostic(diagnostic, cwd),
    ),
  };
}

/** `found` is where the origin's reports go. */
async function run(
  config: unknown,
  origin: SettingsOrigin,
  found: readonly Diagnostic[],
  write: boolean,
): Promise<Delivered> {
  const raw: Raw | undefined = rawOfObject(config, origin);
  const cache: RunCache = new RunCache(origin.cwd, write && found.length === 0 ? raw : undefined);
  const replayed: BuiltRun | undefined = cache.replay();
  if (replayed !== undefined) return deliver(replayed, write);
  const built: BuiltRun | undefined = raw && (await cache.record(() => build(raw, origin, found)));
  return built === undefined ? { files: [], diagnostics: found } : cache.storeAfter(built, () => deliver(built, write));
}

async function build(raw: Raw, origin: SettingsOrigin, found: readonly Diagnostic[]): Promise<BuiltRun | undefined> {
  const reads: Reads = noReads();
  const draft: RunDraft | undefined = readRunDraft(raw, origin);
  // Several calls can share a directory, so none of them may delete what another has written.
  const path: string = findConfigFile(origin.cwd, (): void => {}) ?? origin.cwd;
  const config: RunConfig | undefined = draft && (await completeRun(draft, origin, reads, { path, share: "mappers" }));
  if (config === undefined) return undefined;
  if (hasErrors(found)) return builtBy(config, [], found);
  const converters: Build = (await import("./generate.js")).buildFiles(config, { project: reads.project });
  const { files, diagnostics }: Build = (await converters.withGenerated?.()) ?? converters;
  return builtBy(config, files, [...found, ...diagnostics]);
}

async function deliver(built: BuiltRun, write: boolean): Promise<Delivered> {
  const diagnostics: Diagnostic[] = [...built.diagnostics];
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  // A formatter that fails leaves no files to write.
  const files: readonly OutputFile[] = await formatted(built.files, built, report);
  if (write && !hasErrors(diagnostics)) writeFiles(files).diagnostics.forEach(report);
  else findChanges(files, report, write ? "write" : "compare");
  return { files, diagnostics };
}
