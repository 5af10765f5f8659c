import { resolveRun, type MappingDraft } from "../config/draft.js";
import { CONFIG_NAMES, findConfigFile, loadConfigFile } from "../config/file.js";
import { mappingDraftOf, runFlagsOf, type RunFlags } from "../config/flag-drafts.js";
import { parseWords, type Flag, type ParsedWords } from "../config/flags.js";
import { readPath } from "../config/paths.js";
import { quote, refuse, type Origin } from "../config/raw.js";
import type { Config, MappingOptions } from "../model/config.js";
import { hasErrors, type Diagnostic } from "../model/diagnostic.js";
import { withSuggestion } from "../support/suggest.js";
import { modesOf, refusePrinting, type Modes } from "./modes.js";

export interface CopyCommand {
  readonly kind: "copy-converts";
  readonly directory: string;
  readonly tsconfig: string | undefined;
  readonly importExtension: MappingOptions["importExtension"];
}

export type Command =
  | { readonly kind: "help" }
  | { readonly kind: "version" }
  | { readonly kind: "generate"; readonly config: Config }
  | CopyCommand;

export interface Request {
  /** Unset when the diagnostics have an error. */
  readonly command: Command | undefined;
  /** Known even without a command, since they decide how its errors are shown. */
  readonly modes: Modes;
  readonly diagnostics: readonly Diagnostic[];
}

type Subcommand = (words: ParsedWords, run: RunFlags, origin: Origin) => Command | undefined;

const SUBCOMMANDS: ReadonlyMap<string, Subcommand> = new Map([["copy-converts", readCopyCommand]]);

/** What the command line asks for, with its config file read. */
export function readCommand(args: readonly string[], cwd: string): Request {
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  const origin: Origin = { syntax: "flags", cwd, base: cwd, report };
  const words: ParsedWords = parseWords(args, origin);
  const run: RunFlags = runFlagsOf(words, origin);
  const modes: Modes = modesOf(run, origin);
  if (run.help || words.positionals[0] === "help") return { command: { kind: "help" }, modes, diagnostics: [] };
  if (run.version) return { command: { kind: "version" }, modes, diagnostics: [] };

  const [first, ...rest]: readonly string[] = words.positionals;
  const subcommand: Subcommand | undefined = first === undefined ? undefined : SUBCOMMANDS.get(first);
  let command: Command | undefined;
  if (subcommand !== undefined) command = subcommand({ ...words, positionals: rest }, run, origin);
  else {
    for (const word of words.positionals) refuseWord(word, word === args[0], origin);
    const config: Config | undefined = readConfig(words, run, origin, hasErrors(diagnostics));
    command = config && { kind: "generate", config };
  }
  if (command?.kind === "generate") refusePrinting(modes, command.config, origin);
  return { command: hasErrors(diagnostics) ? undefined : command, modes, diagnostics };
}

function readConfig(words: ParsedWords, run: RunFlags, origin: Origin, isMistyped: boolean): Config | undefined {
  const mappingFlags: Flag[] = [...words.flags.keys()].filter(({ option }: Flag): boolean => option.scope !== "run");
  if (mappingFlags.length > 0 && !("config" in run)) {
    return resolveRun({ ...run, options: [mappingDraftOf(words, origin)] }, origin);
  }
  if (mappingFlags.length > 0) {
    const help: string = "put the mapping's options in the config file, or leave out -c to run one mapping from flags";
    return refuse(origin, undefined, `-c cannot be used with ${listOf(mappingFlags)}`, help);
  }
  // Without -c, a mistyped command line may not have meant a config at all.
  const file: string | undefined = "config" in run || isMistyped ? run.config : findDefaultConfig(origin);
  const config: Config | undefined = file === undefined ? undefined : loadConfigFile(file, origin.cwd, origin.report);
  return (
    config && {
      ...config,
      tsconfig: run.tsconfig ?? config.tsconfig,
      copyConverts: run.copyConverts ?? config.copyConverts,
    }
  );
}

function findDefaultConfig(origin: Origin): string | undefined {
  const message: string = `no mapping is given, and none of ${CONFIG_NAMES.join(", ")} is here`;
  const help: string = "run datamapper --from User --to UserDto, or name a config with -c; --help shows more";
  return findConfigFile(origin.cwd, origin.report) ?? refuse(origin, undefined, message, help);
}

function readCopyCommand(words: ParsedWords, run: RunFlags, origin: Origin): CopyCommand | undefined {
  const [text = "", ...extra]: readonly string[] = words.positionals;
  const unfit: Flag[] = [...words.flags.keys()].filter(
    ({ name }: Flag): boolean => name !== "tsconfig" && name !== "import-extension",
  );
  if (unfit.length > 0) {
    const help: string = "give it no flags but --tsconfig and --import-extension";
    return refuse(origin, undefined, `copy-converts cannot be used with ${listOf(unfit)}`, help);
  }
  if (text === "" || extra.length > 0) {
    const help: string = "run it as in datamapper copy-converts src/converts";
    return refuse(origin, undefined, "copy-converts takes one directory", help);
  }
  const { importExtension }: MappingDraft = mappingDraftOf(words, origin);
  const directory: string | undefined = readPath({
    raw: { kind: "text", text, place: undefined },
    label: "the directory",
    origin,
  });
  return directory === undefined
    ? undefined
    : { kind: "copy-converts", directory, tsconfig: run.tsconfig, importExtension };
}

function refuseWord(word: string, isFirst: boolean, origin: Origin): void {
  if (/\.(?:ya?ml|json)$/i.test(word)) {
    refuse(origin, undefined, `unexpected argument ${quote(word)}`, `to run a config, write -c ${word}`);
  } else if (isFirst) {
    const help: string = withSuggestion(word, SUBCOMMANDS.keys(), "run datamapper --help for the commands");
    refuse(origin, undefined, `unknown command ${quote(word)}`, help);
  } else {
    const help: string = "a flag takes one value: repeat the flag for more, and quote a glob or a value with spaces";
    refuse(origin, undefined, `unexpected argument ${quote(word)}`, help);
  }
}

function listOf(flags: readonly Flag[]): string {
  return flags.map(({ name }: Flag): string => `--${name}`).join(", ");
}
