import { RunCache } from "../cache/cache.js";
import { isTypedConfig } from "../config/file.js";
import { hasErrors } from "../model/diagnostic.js";
import { configValueOf } from "../scan/load.js";
import type { ConfigValue } from "../scan/reads.js";
import { type CommandLine, configFileOf, parseCommandLine } from "./command.js";
import type { Modes } from "./modes.js";

/** These say what becomes of a build, so `--check` replays the run that wrote the files. */
const AFTER_THE_BUILD: readonly string[] = ["check", "json", "cache"];

export interface CachedCommand {
  readonly cache: RunCache;
  readonly modes: Modes;
  /** The typed config, if it has been run for the cache's key. */
  readonly typed?: ConfigValue | undefined;
}

/** Opens the cache of a command line. A typed config is run, since only its value shows whether it has changed. */
export async function cacheOfCommand(args: readonly string[], cwd: string): Promise<CachedCommand> {
  const line: CommandLine = parseCommandLine(args, cwd);
  const { words, run, modes, diagnostics } = line;
  if (modes.watch) return { modes, cache: RunCache.recording(cwd) };
  if (run.cache === false || modes.explain || hasErrors(diagnostics))
    return { modes, cache: new RunCache(cwd, undefined) };
  const flags = [...words.flags]
    .filter(([{ name }]) => !AFTER_THE_BUILD.includes(name))
    .map(([{ name }, values]): string[] => [name, ...values]);
  const file: string | undefined = configFileOf(line);
  const typed: ConfigValue | undefined = file && isTypedConfig(file) ? await configValueOf(file, cwd) : undefined;
  const settings: object = { flags, positionals: words.positionals, config: typed?.raw };
  return { modes, typed, cache: new RunCache(cwd, typed?.diagnostics.length ? undefined : settings) };
}
