import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { globSync } from "tinyglobby";
import { resolveRun, type MappingDraft, type RunDraft } from "../config/draft.js";
import { inherit } from "../config/inherit.js";
import { refuseSetting, type SettingsOrigin } from "../config/raw.js";
import type { RunConfig, Source } from "../model/config.js";
import type { Diagnostic } from "../model/diagnostic.js";
import { decodeText } from "../support/text-file.js";
import type { Reads } from "./reads.js";

/** The run that a draft describes: its listed and its scanned mappings, with all that they inherit. */
export async function completeRun(
  draft: RunDraft,
  origin: SettingsOrigin,
  reads: Reads,
): Promise<RunConfig | undefined> {
  let hasFailed: boolean = false;
  const report = (diagnostic: Diagnostic): void => {
    hasFailed = true;
    origin.report(diagnostic);
  };
  // On demand, because it loads the TypeScript compiler.
  const scanned: MappingDraft[] = draft.scan?.length
    ? (await import("./scan.js")).scanMappings(draft, { ...origin, report }, reads)
    : [];
  const listed: readonly MappingDraft[] = draft.options ?? [];
  if (listed.length + scanned.length === 0) return hasFailed ? undefined : refuseEmpty(draft.scan ?? [], origin);
  const resolveAs = (mappings: readonly MappingDraft[], syntax: SettingsOrigin["syntax"]): RunConfig =>
    resolveRun({ ...draft, options: mappings }, { ...origin, syntax });
  const all: MappingDraft[] = inherit([...listed, ...scanned], draft, origin);
  const config: RunConfig = resolveAs(all.slice(0, listed.length), origin.syntax);
  return { ...config, mappings: [...config.mappings, ...resolveAs(all.slice(listed.length), "flags").mappings] };
}

/** False if a scan of the directory is sure to find nothing. It answers without the compiler. */
export function mayDeclareMappings(directory: string, { inputs, directories }: Reads): boolean {
  const files: string[] = globSync("**/*.{ts,mts,cts,tsx}", {
    cwd: directory,
    absolute: true,
    ignore: ["**/node_modules/**"],
  });
  const found: boolean = files.some((file: string): boolean => {
    try {
      return decodeText(readFileSync(file)).includes("@datamapper");
    } catch {
      return false;
    }
  });
  if (found) return true;
  directories.add(directory);
  for (const file of files) {
    inputs.add(resolve(file));
    directories.add(dirname(resolve(file)));
  }
  return false;
}

function refuseEmpty(scan: readonly Source[], origin: SettingsOrigin): undefined {
  const paths: string = scan.map(({ text }: Source): string => (text === "." ? "this directory" : text)).join(", ");
  const other: string =
    origin.syntax === "flags" ? "run datamapper --from User --to UserDto" : "list one under options";
  const help: string = `write /** @datamapper --to UserDto */ above a model, or ${other}`;
  return refuseSetting(origin, scan[0]?.place, `no model in ${paths} declares a mapping`, help);
}
