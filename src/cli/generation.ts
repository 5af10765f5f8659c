import { explain } from "../explain/explain.js";
import type { Build } from "../generate.js";
import type { Config } from "../model/config.js";
import { underPolicy } from "../model/diagnostic.js";
import type { Request } from "./command.js";
import { deliver, type Outcome } from "./outcome.js";
import { type Terminal, withProgress } from "./terminal.js";

export interface Generation {
  readonly build: Build;
  readonly outcome: Outcome;
}

/** Builds the mappings, and does with the files what the request's modes ask. */
export function runGeneration(
  config: Config,
  { modes, diagnostics }: Request,
  terminal: Terminal,
  builder?: (config: Config, progress: (stage: string) => void) => Build,
): Promise<Generation> {
  return withProgress(terminal, async (progress): Promise<Generation> => {
    const build: Build = (builder ?? (await loadGenerator()).buildFiles)(config, progress);
    const explanations: Outcome["explanations"] = modes.explain ? explain(build.plan, build.names) : undefined;
    const outcome: Outcome = await deliver(
      build.files,
      [...diagnostics, ...build.diagnostics].map((diagnostic) => underPolicy(diagnostic, config.warnings)),
      modes,
    );
    return { build, outcome: { ...outcome, explanations } };
  });
}

/** On demand, because it loads the TypeScript compiler, which help and usage errors need not wait for. */
export function loadGenerator(): Promise<typeof import("../generate.js")> {
  return import("../generate.js");
}
