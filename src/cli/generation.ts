import { type BuiltRun, builtBy, type EditedRun, type RunCache } from "../cache/cache.js";
import { explain } from "../explain/explain.js";
import type { RunConfig } from "../model/config.js";
import type { Build } from "../run/generate.js";
import type { Configure, Rebuilt } from "../run/incremental.js";
import type { ConfigValue } from "../scan/reads.js";
import { readCommand, type Request } from "./command.js";
import type { Modes } from "./modes.js";
import { deliver, type RunOutcome } from "./outcome.js";
import { type Terminal, withProgress } from "./terminal.js";

interface GenerationOptions {
  readonly cache: RunCache;
  /** It is called before the files are formatted, and what it reads is recorded with the build. */
  readonly onBuilt?: (build: Build) => void;
}

/** Builds the mappings, and does with the files what the request's modes ask. */
export function runGeneration(
  config: RunConfig,
  { modes, diagnostics, project, scan }: Request,
  terminal: Terminal,
  { cache, onBuilt }: GenerationOptions,
): Promise<RunOutcome> {
  return withProgress(terminal, async (progress): Promise<RunOutcome> => {
    const build: Build = await cache.record(async (): Promise<Build> => {
      const { buildFiles }: typeof import("../run/generate.js") = await loadGenerator();
      terminal.beforeBuild?.(config.mappings.length);
      const converters: Build = buildFiles(config, { progress, project, scan });
      return (await converters.withGenerated?.()) ?? converters;
    });
    cache.record(() => onBuilt?.(build));
    const explanations: RunOutcome["explanations"] = modes.explain ? explain(build.plan, build.names) : undefined;
    return { ...(await deliverBuild({ config, diagnostics, build }, modes, cache)), explanations };
  });
}

/** Builds only what the edits since the cached run bear on. It returns undefined if the run has to be whole. */
export async function runAfterEdits(
  configure: Configure,
  modes: Modes,
  terminal: Terminal,
  cache: RunCache,
): Promise<RunOutcome | undefined> {
  const edited: EditedRun | undefined = cache.edited();
  if (edited === undefined) return undefined;
  return withProgress(terminal, async (progress): Promise<RunOutcome | undefined> => {
    const { rebuildCached } = await import("../run/incremental.js");
    const options = { progress, beforeBuild: terminal.beforeBuild };
    const rebuilt: Rebuilt | undefined = await rebuildCached(cache, edited, configure, options);
    return rebuilt && deliverBuild(rebuilt, modes, cache);
  });
}

/** Returns how a command line that has generated before is read again. */
export function configuring(args: readonly string[], cwd: string, typed?: ConfigValue): Configure {
  return async (rescan) => {
    const { command, ...read }: Request = await readCommand(args, cwd, typed, rescan);
    return { ...read, config: command?.kind === "generate" ? command.config : undefined };
  };
}

export function deliverBuild(
  { config, diagnostics, build }: Omit<Rebuilt, "build"> & { readonly build: Build },
  modes: Modes,
  cache: RunCache,
): Promise<RunOutcome> {
  const built: BuiltRun = builtBy(config, build.files, [...diagnostics, ...build.diagnostics], build.coverage);
  const memory = async (): Promise<string | undefined> => (await import("../run/memory.js")).packMemory(build.memory());
  return cache.storeAfter(built, () => deliver(built.files, built.diagnostics, modes, built), memory);
}

/** Loads the generator on demand, so that help and usage errors do not wait for the TypeScript compiler. */
export function loadGenerator(): Promise<typeof import("../run/generate.js")> {
  return import("../run/generate.js");
}
