import { resolve } from "node:path";
import { type BuiltRun, builtBy, type EditedRun, RunCache } from "../cache/cache.js";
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
import type { Reads, Rescan } from "../scan/reads.js";
import { findChanges } from "../write/changes.js";
import { formatted } from "../write/formatted.js";
import { writeFiles } from "../write/write-files.js";
import type { Build } from "./generate.js";
import type { Configure, Configured } from "./incremental.js";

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
  if (raw === undefined) return { files: [], diagnostics: found };
  const configure: Configure = (rescan) => configured(raw, origin, rescan);
  const edited: EditedRun | undefined = cache.edited();
  const part = edited && (await (await import("./incremental.js")).rebuildCached(cache, edited, configure));
  const { config: settings, diagnostics, build } = part ?? (await cache.record(() => buildWhole(configure, found)));
  const early: Diagnostic[] = [...found, ...diagnostics];
  if (settings === undefined) return { files: [], diagnostics: early };
  const built: BuiltRun = builtBy(settings, build?.files ?? [], [...early, ...(build?.diagnostics ?? [])]);
  const memory = async (): Promise<string | undefined> => (await import("./memory.js")).packMemory(build?.memory());
  return cache.storeAfter(built, () => deliver(built, write), memory);
}

async function configured(raw: Raw, outer: SettingsOrigin, rescan: Rescan | undefined): Promise<Configured> {
  const { diagnostics, report } = collector();
  const origin: SettingsOrigin = { ...outer, report };
  const reads: Reads = { rescan };
  const draft: RunDraft | undefined = readRunDraft(raw, origin);
  // Several calls can share a directory, so none of them may delete what another has written.
  const path: string = findConfigFile(origin.cwd, (): void => {}) ?? origin.cwd;
  const config: RunConfig | undefined = draft && (await completeRun(draft, origin, reads, { path, share: "mappers" }));
  return { config, diagnostics, project: reads.project, scan: reads.scan };
}

async function buildWhole(configure: Configure, found: readonly Diagnostic[]): Promise<Configured & { build?: Build }> {
  const settings: Configured = await configure(undefined);
  const { config, diagnostics, project, scan }: Configured = settings;
  if (config === undefined || hasErrors([...found, ...diagnostics])) return settings;
  const converters: Build = (await import("./generate.js")).buildFiles(config, { project, scan });
  return { ...settings, build: (await converters.withGenerated?.()) ?? converters };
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
