import { type MappingDraft, resolveRun, type RunDraft } from "../config/draft.js";
import { refuseNoMappings } from "../config/file.js";
import { inherit } from "../config/inherit.js";
import { refuseSetting, type SettingsOrigin } from "../config/raw.js";
import type { LoadedPlugin, Mapping, RunConfig, RunPlugins, Source } from "../model/config.js";
import type { Diagnostic } from "../model/diagnostic.js";
import { diskObserver, filesMatching, observing } from "../support/disk.js";
import { textOfFile } from "../support/text-file.js";
import { hasOrphans } from "./orphans.js";
import { mayHoldMapper, type Reads } from "./reads.js";
import type { Scanned } from "./scan.js";

/** What the generated files of a run name as their origin. */
export interface RunOrigin {
  /** The config file, or else the working directory. */
  readonly path: string;
  /** A `whole` run has every mapping of that origin. With `mappers`, the listed ones are not the origin's. */
  readonly share: "whole" | "part" | "mappers";
}

/** The run that a draft describes: its listed and its scanned mappings, with all that they inherit. */
export async function completeRun(
  draft: RunDraft,
  origin: SettingsOrigin,
  reads: Reads,
  { path, share }: RunOrigin,
): Promise<RunConfig | undefined> {
  let hasFailed: boolean = false;
  const report = (diagnostic: Diagnostic): void => {
    hasFailed = true;
    origin.report(diagnostic);
  };
  const listed: readonly MappingDraft[] = draft.options ?? [];
  // The scan is loaded on demand, because it loads the TypeScript compiler.
  const { tagged, mappers }: Scanned = needsScan(draft, origin, reads)
    ? (await import("./scan.js")).scanMappings(draft, { ...origin, report }, reads)
    : { tagged: [], mappers: [] };
  const plugins: RunPlugins | undefined = await pluginsOf(draft, { ...origin, report });
  const hasGenerators: boolean = plugins?.loaded.some(({ generators }) => generators.length > 0) ?? false;
  const covers: string | undefined = share === "whole" ? path : undefined;
  if (listed.length + tagged.length + mappers.length === 0 && !hasGenerators) {
    if (hasFailed) return undefined;
    if (!hasOrphans(covers))
      return draft.scan?.length ? refuseEmpty(draft.scan, origin) : refuseNoMappings(draft, origin);
    // Once they are deleted, the same inputs are an error.
    diskObserver()?.lostTrack();
  }
  const resolveAs = (mappings: readonly MappingDraft[], syntax: SettingsOrigin["syntax"]): RunConfig =>
    resolveRun({ ...draft, options: mappings }, { ...origin, syntax });
  // All are merged in one call, so that they hold the same inherited entries.
  const all: MappingDraft[] = inherit([...listed, ...tagged, ...mappers], draft, origin);
  const config: RunConfig = resolveAs(all.slice(0, listed.length), origin.syntax);
  const mappings: Mapping[] = [...config.mappings, ...resolveAs(all.slice(listed.length), "flags").mappings];
  const named = (mapping: Mapping): Mapping =>
    share === "mappers" && !mapping.declaration ? mapping : { ...mapping, origin: path };
  return { ...config, plugins, covers, mappings: mappings.map(named) };
}

/** Runs the modules of the draft's plug-ins. Their loader is slow to load, so a run without any does without it. */
export async function pluginsOf(
  { plugins = [], scan }: Pick<RunDraft, "plugins" | "scan">,
  origin: SettingsOrigin,
): Promise<RunPlugins | undefined> {
  if (plugins.length === 0) return undefined;
  const loaded: LoadedPlugin[] = await (await import("../config/plugins.js")).loadPlugins(plugins, origin);
  if (!loaded.every(({ pure }) => pure)) diskObserver()?.lostTrack();
  else if (diskObserver() !== undefined) (await import("./plugin-inputs.js")).observePlugins(plugins);
  return { loaded, directory: origin.base, scanned: scan ?? [{ text: ".", base: origin.base }] };
}

/** Without `scan`, the config's directory is searched for mappers. `scan: []` searches nothing. */
function needsScan({ scan, options }: RunDraft, { base }: SettingsOrigin, { project, rescan }: Reads): boolean {
  if (scan !== undefined) return scan.length > 0;
  // A project that is open already may hold texts that the disk does not.
  return (options?.length ?? 0) > 0 || project !== undefined || rescan !== undefined || mayDeclareMappings(base);
}

/** False if a scan of the directory is sure to find nothing. It answers without the compiler. */
export function mayDeclareMappings(directory: string): boolean {
  const search = (): boolean =>
    filesMatching("**/*.{ts,mts,cts,tsx}", directory).some((file: string): boolean => {
      const text: string = textOfFile(file) ?? "";
      return text.includes("@datamapper") || mayHoldMapper(text);
    });
  // This search enters build output too. Its files are inputs only if no scan follows, which records its own.
  return observing(undefined, search) || (diskObserver() !== undefined && search());
}

function refuseEmpty(scan: readonly Source[], origin: SettingsOrigin): undefined {
  const paths: string = scan.map(({ text }: Source): string => (text === "." ? "this directory" : text)).join(", ");
  const other: string =
    origin.syntax === "flags" ? "run datamapper --from User --to UserDto" : "list one under options";
  const help: string = `write /** @datamapper --to UserDto */ above a model, export a constant that satisfies Mapper<User, UserDto>, or ${other}`;
  return refuseSetting(origin, scan[0]?.place, `no model in ${paths} declares a mapping`, help);
}
