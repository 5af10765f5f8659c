import { RunCache } from "../cache/cache.js";
import { hasErrors } from "../model/diagnostic.js";
import { type CommandLine, parseCommandLine } from "./command.js";
import type { Modes } from "./modes.js";

/** These say what becomes of a build, so `--check` replays the run that wrote the files. */
const AFTER_THE_BUILD: readonly string[] = ["check", "json", "cache"];

export interface CachedCommand {
  readonly cache: RunCache;
  readonly modes: Modes;
}

/** Opens the cache of a command line. It reads no config, since a replay has no need of one. */
export function cacheOfCommand(args: readonly string[], cwd: string): CachedCommand {
  const { words, run, modes, diagnostics }: CommandLine = parseCommandLine(args, cwd);
  const isOff: boolean = run.cache === false || modes.watch || modes.explain || hasErrors(diagnostics);
  const flags = [...words.flags]
    .filter(([{ name }]) => !AFTER_THE_BUILD.includes(name))
    .map(([{ name }, values]): string[] => [name, ...values]);
  return { modes, cache: new RunCache(cwd, isOff ? undefined : { flags, positionals: words.positionals }) };
}
