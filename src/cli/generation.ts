import { type BuiltRun, builtBy, type RunCache } from "../cache/cache.js";
import { explain } from "../explain/explain.js";
import type { Build, BuildOptions } from "../run/generate.js";
import type { RunConfig } from "../model/config.js";
import type { Request } from "./command.js";
import { deliver, type RunOutcome } from "./outcome.js";
import { type Terminal, withProgress } from "./terminal.js";

interface GenerationOptions {
  /** It stands in for a whole build. */
  readonly builder?: (config: RunConfig, options: BuildOptions) => Build;
  readonly cache: RunCache;
  /** It is called before the files are formatted, and what it reads is recorded with the build. */
  readonly onBuilt?: (files: Build["files"]) => void;
}

/** Builds the mappings, and does with the files what the request's modes ask. */
export function runGeneration(
  config: RunConfig,
  { modes, diagnostics, project }: Request,
  terminal: Terminal,
  { builder, cache, onBuilt }: GenerationOptions,
): Promise<RunOutcome> {
  return withProgress(terminal, async (progress): Promise<RunOutcome> => {
    const build: Build = await cache.record(async (): Promise<Build> => {
      const { buildFiles }: typeof import("../run/generate.js") = await loadGenerator();
      terminal.beforeBuild?.(config.mappings.length);
      const converters: Build = (builder ?? buildFiles)(config, { progress, project });
      return (await converters.withGenerated?.()) ?? converters;
    });
    cache.record(() => onBuilt?.(build.files));
    const explanations: RunOutcome["explanations"] = modes.explain ? explain(build.plan, build.names) : undefined;
    const built: BuiltRun = builtBy(config, build.files, [...diagnostics, ...build.diagnostics], build.coverage);
    const outcome: RunOutcome = await cache.storeAfter(built, () =>
      deliver(built.files, built.diagnostics, modes, built),
    );
    return { ...outcome, explanations };
  });
}

/** Loads the generator on demand, so that help and usage errors do not wait for the TypeScript compiler. */
export function loadGenerator(): Promise<typeof import("../run/generate.js")> {
  return import("../run/generate.js");
}
