import { dirname } from "node:path";
import type { RunDraft } from "../config/draft.js";
import { readConfigFile, readRunDraft } from "../config/file.js";
import type { SettingsOrigin } from "../config/raw.js";
import type { RunConfig, Source } from "../model/config.js";
import type { Diagnostic, Report } from "../model/diagnostic.js";
import { collector, diagnosticKey } from "../model/diagnostic.js";
import { compareText } from "../support/collections.js";
import { completeRun } from "./complete.js";
import { type ConfigValue, noReads, type Reads } from "./reads.js";

/** What the command line says over a config file. */
export interface Overrides extends Pick<RunDraft, "tsconfig" | "copyConverts" | "warnings" | "formatter"> {
  /** Set by the `scan` command, which leaves out the listed mappings. Empty, it stands for the config's paths. */
  readonly scan?: readonly Source[] | undefined;
  /** They are asked after those of the config. */
  readonly plugin?: readonly Source[] | undefined;
}

/** Reports every mistake, in the order of their lines. The result is of use only if none is an error. */
export async function loadConfigFile(
  file: string,
  cwd: string,
  report: Report,
  reads: Reads = noReads(),
  overrides: Overrides = {},
): Promise<RunConfig | undefined> {
  // A mistake under an anchor is met again at each alias, and is reported once.
  const found: Map<string, Diagnostic> = new Map();
  const collect: Report = (diagnostic: Diagnostic): void => void found.set(diagnosticKey(diagnostic), diagnostic);
  const origin: SettingsOrigin = originOf(file, cwd, collect);
  const { raw, diagnostics } = reads.config?.file === file ? reads.config : await configValueOf(file, cwd);
  diagnostics.forEach(collect);
  const draft: RunDraft | undefined = raw && readRunDraft(raw, origin);
  const config: RunConfig | undefined =
    draft &&
    (await completeRun(overridden(draft, overrides, cwd), origin, reads, {
      path: file,
      share: overrides.scan ? "part" : "whole",
    }));
  for (const diagnostic of [...found.values()].toSorted(byPlace)) report(diagnostic);
  return config;
}

/** Parses or runs a config, and checks none of its keys. */
export async function configValueOf(file: string, cwd: string): Promise<ConfigValue> {
  const { diagnostics, report } = collector();
  return { file, raw: await readConfigFile(file, originOf(file, cwd, report)), diagnostics };
}

export function originOf(file: string, cwd: string, report: Report): SettingsOrigin {
  return { syntax: "config", cwd, base: dirname(file), place: { file }, report };
}

export function overridden(
  draft: RunDraft,
  { scan, plugin = [], tsconfig, copyConverts, warnings, formatter }: Overrides,
  cwd: string,
): RunDraft {
  const run: RunDraft = {
    ...draft,
    tsconfig: tsconfig ?? draft.tsconfig,
    copyConverts: copyConverts ?? draft.copyConverts,
    warnings: warnings ?? draft.warnings,
    formatter: formatter ?? draft.formatter,
    plugins: [...(draft.plugins ?? []), ...plugin],
  };
  if (scan === undefined) return run;
  const paths: readonly Source[] = scan.length > 0 ? scan : (draft.scan ?? []);
  return { ...run, options: [], scan: paths.length > 0 ? paths : [{ text: ".", base: cwd }] };
}

function byPlace({ place: first }: Diagnostic, { place: second }: Diagnostic): number {
  return (
    compareText(first?.file ?? "", second?.file ?? "") ||
    (first?.line ?? 0) - (second?.line ?? 0) ||
    (first?.column ?? 0) - (second?.column ?? 0)
  );
}
