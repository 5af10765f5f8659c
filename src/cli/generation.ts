import { explain } from "../explain/explain.js";
import type { Build, BuildOptions } from "../run/generate.js";
import type { RunConfig } from "../model/config.js";
import { underPolicy } from "../model/diagnostic.js";
import type { Request } from "./command.js";
import { deliver, type RunOutcome } from "./outcome.js";
import { type Terminal, withProgress } from "./terminal.js";

export interface Generation {
  readonly build: Build;
  readonly outcome: RunOutcome;
}

/** Builds the mappings, and does with the files what the request's modes ask. */
export function runGeneration(
  config: RunConfig,
  { modes, diagnostics, project }: Request,
  terminal: Terminal,
  builder?: (config: RunConfig, options: BuildOptions) => Build,
): Promise<Generation> {
  return withProgress(terminal, async (progress): Promise<Generation> => {
    const converters: Build = (builder ?? (await loadGenerator()).buildFiles)(config, { progress, project });
    const build: Build = (await converters.withGenerated?.()) ?? converters;
    const explanations: RunOutcome["explanations"] = modes.explain ? explain(build.plan, build.names) : undefined;
    const outcome: RunOutcome = await deliver(
      build.files,
      [...diagnostics, ...build.diagnostics].map((diagnostic) => underPolicy(diagnostic, config.warnings)),
      modes,
      config,
    );
    return { build, outcome: { ...outcome, explanations } };
  });
}

/** Loads the generator on demand, so that help and usage errors do not wait for the TypeScript compiler. */
export function loadGenerator(): Promise<typeof import("../run/generate.js")> {
  return import("../run/generate.js");
}
