import { type BuiltRun, builtBy, RunCache } from "../cache/cache.js";
import { explain } from "../explain/explain.js";
import type { Build, BuildOptions } from "../run/generate.js";
import type { RunConfig } from "../model/config.js";
import type { Request } from "./command.js";
import { deliver, type RunOutcome } from "./outcome.js";
import { type Terminal, withProgress } from "./terminal.js";

export interface Generation {
  readonly build: Build;
  readonly outcome: RunOutcome;
}

interface GenerationOptions {
  /** It stands in for a whole build. */
  readonly builder?: (config: RunConfig, options: BuildOptions) => Build;
  readonly cache?: RunCache;
}

/** Builds the mappings, and does with the files what the request's modes ask. */
export function runGeneration(
  config: RunConfig,
  { modes, diagnostics, project }: Request,
  terminal: Terminal,
  { builder, cache = new RunCache(config.cwd, undefined) }: GenerationOptions,
): Promise<Generation> {
  return withProgress(terminal, async (progress): Promise<Generation> => {
    const build: Build = await cache.record(async (): Promise<Build> => {
      const { buildFiles }: typeof import("../run/generate.js") = await loadGenerator();
      terminal.beforeBuild?.(config.mappings.length);
      const converters: Build = (builder ?? buildFiles)(config, { progress, project });
      return (await converters.withGenerated?.()) ?? converters;
    });
    const explanations: RunOutcome["explanations"] = modes.explain ? explain(build.plan, build.names) : undefined;
    const built: BuiltRun = builtBy(config, build.files, [...diagnostics, ...build.diagnostics]);
    const outcome: RunOutcome = await cache.storeAfter(built, () =>
      deliver(built.files, built.diagnostics, modes, config),
    );
    return { build, outcome: { ...outcome, explanations } };
  });
}

/** Loads the generator on demand, so that help and usage errors do not wait for the TypeScript compiler. */
export function loadGenerator(): Promise<typeof import("../run/generate.js")> {
  return import("../run/generate.js");
}
