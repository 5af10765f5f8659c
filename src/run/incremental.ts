import { readersOf } from "../cache/affected.js";
import type { EditedRun, RunCache } from "../cache/cache.js";
import type { InputChange } from "../cache/changes.js";
import type { RunConfig } from "../model/config.js";
import { type Diagnostic, hasErrors } from "../model/diagnostic.js";
import type { Reads, Rescan } from "../scan/reads.js";
import { importClosure } from "../support/import-graph.js";
import { type Build, buildFiles, type BuildOptions } from "./generate.js";
import { type BuildMemory, unpackMemory } from "./memory.js";
import { buildPart, editsAmong, type PartialBuild, type PartOptions } from "./part.js";

/** What reading a run's settings came to. */
export interface Configured extends Pick<Reads, "project" | "scan"> {
  readonly config: RunConfig | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

/** Reads the run's settings, and hands its argument to the scan. */
export type Configure = (rescan: Rescan | undefined) => Promise<Configured>;

export interface Rebuilt {
  readonly config: RunConfig;
  /** Those of reading the settings. */
  readonly diagnostics: readonly Diagnostic[];
  readonly build: PartialBuild;
}

/** Scans and builds only what the changes bear on. It returns undefined if the run has to start over and do it all. */
export async function rebuild(
  earlier: BuildMemory,
  changes: readonly InputChange[],
  configure: Configure,
  options: PartOptions = {},
): Promise<Rebuilt | undefined> {
  const edited: string[] | undefined = editsAmong(changes, earlier);
  if (edited === undefined) return undefined;
  const { dependencies } = earlier;
  const entries: string[] = readersOf(dependencies, edited).flatMap(({ files }) => files);
  const stale: Set<string> = importClosure(dependencies.imports, [...edited, ...entries]);
  const { config, diagnostics, project, scan } = await configure(earlier.scan && { earlier: earlier.scan, stale });
  // What the scan loads is a part of the dependencies.
  const isScannedAlike: boolean = scan?.roots.join() === earlier.scan?.roots.join();
  if (config === undefined || hasErrors(diagnostics) || !isScannedAlike) return undefined;
  const build: PartialBuild | undefined = buildPart(config, earlier, edited, { ...options, project, scan });
  return build && { config, diagnostics, build };
}

/** Does the same from the build in the cache, and records the inputs of both. */
export async function rebuildCached(
  cache: RunCache,
  { memory, files, changes }: EditedRun,
  configure: Configure,
  options?: PartOptions,
): Promise<Rebuilt | undefined> {
  const rebuilt = await cache.record(() => rebuild(unpackMemory(memory, files), changes, configure, options));
  if (rebuilt !== undefined) cache.keepEarlierInputs();
  return rebuilt;
}

/** Builds again only the destinations that an edit can bear on, for a caller that reads the config by itself. */
export class IncrementalBuilder {
  #memory: Build["memory"] | undefined;
  /** Whether the last build left destinations out. */
  wasPartial: boolean = false;

  /** The result has the files and the diagnostics of a whole build. */
  build(config: RunConfig, changes: readonly InputChange[], options: BuildOptions = {}): Build {
    const earlier: BuildMemory | undefined = this.#memory?.();
    const edited: string[] | undefined = earlier && editsAmong(changes, earlier, options.project?.files);
    // An opened project serves one build, and the part may be thrown away.
    const part: Build | undefined =
      earlier && edited && buildPart(config, earlier, edited, { ...options, project: options.project?.reopened() });
    const build: Build = part ?? buildFiles(config, options);
    this.wasPartial = part !== undefined;
    this.#memory = build.memory;
    return build;
  }

  /** The next build is whole. */
  forget(): void {
    this.#memory = undefined;
  }
}
