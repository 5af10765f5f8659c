import { type MappingDraft, resolveRun } from "../config/draft.js";
import { findConfigFile } from "../config/file.js";
import { mappingDraftOf, type RunFlags, runFlagsOf } from "../config/flag-drafts.js";
import { type Flag, type ParsedWords, parseWords } from "../config/flags.js";
import { readPath, readSource } from "../config/paths.js";
import { quoted, refuseSetting, type SettingsOrigin } from "../config/raw.js";
import type { MappingOptions, RunConfig, Source } from "../model/config.js";
import { type Diagnostic, hasErrors } from "../model/diagnostic.js";
import { listWords } from "../model/words.js";
import { completeRun, mayDeclareMappings, pluginsOf } from "../scan/complete.js";
import { loadConfigFile, overridden, type Overrides } from "../scan/load.js";
import { hasOrphans } from "../scan/orphans.js";
import { type ConfigValue, noReads, type Reads, type Rescan } from "../scan/reads.js";
import { withSuggestion } from "../model/suggest.js";
import { type Modes, modesOf, refusePrinting } from "./modes.js";

export interface CopyCommand {
  readonly kind: "copy-converts";
  readonly directory: string;
  readonly tsconfig: string | undefined;
  readonly importExtension: MappingOptions["importExtension"];
  readonly formatter: RunConfig["formatter"];
}

export interface CompareCommand {
  readonly kind: "compare";
  readonly old: string;
  readonly new: string;
  readonly tsconfig: string | undefined;
}

export interface AdoptCommand {
  readonly kind: "adopt";
  readonly paths: readonly Source[];
  readonly run: RunFlags;
}

export type Command =
  | { readonly kind: "help" }
  | { readonly kind: "version" }
  | { readonly kind: "init" }
  | { readonly kind: "completion" }
  | { readonly kind: "generate"; readonly config: RunConfig }
  | CompareCommand
  | AdoptCommand
  | CopyCommand;

export interface Request {
  /** It is undefined when the diagnostics have an error. */
  readonly command: Command | undefined;
  /** Known even without a command, since they decide how its errors are shown. */
  readonly modes: Modes;
  readonly diagnostics: readonly Diagnostic[];
  readonly project?: Reads["project"];
  readonly scan?: Reads["scan"];
}

interface Subcommand {
  /** What follows the command's name in the help. */
  readonly takes: string;
  readonly description: string;
  read(
    words: ParsedWords,
    run: RunFlags,
    origin: SettingsOrigin,
    reads: Reads,
  ): Command | undefined | Promise<Command | undefined>;
}

/** Every command. The help and the shell's completion list these. */
// prettier-ignore
export const SUBCOMMANDS: ReadonlyMap<string, Subcommand> = new Map<string, Subcommand>([
  ["scan", { takes: "[PATH...]", read: readScanCommand, description: "Find and generate mappers, and the mappings that models declare with @datamapper" }],
  ["init", { takes: "", read: bareCommand("init", "where the config should be"), description: "Write a starter config" }],
  ["adopt", { takes: "[PATH...]", read: readAdoptCommand, description: "Turn hand-written mappers into declarations where both give the same; --write applies it. This runs your code." }],
  ["compare", { takes: "<OLD> <NEW>", read: readCompareCommand, description: "Test whether two functions, each given as file#name, return the same. This runs your code." }],
  ["copy-converts", { takes: "<DIR>", read: readCopyCommand, description: "Copy all built-in conversions into DIR" }],
  ["completion", { takes: "", read: bareCommand("completion", "by itself"), description: "Print a completion script for bash, zsh or fish" }],
]);

export interface CommandLine {
  readonly words: ParsedWords;
  readonly run: RunFlags;
  readonly modes: Modes;
  /** What it reports goes to `diagnostics`. */
  readonly origin: SettingsOrigin;
  readonly diagnostics: readonly Diagnostic[];
}

/** Reads the flags, and no config file. */
export function parseCommandLine(args: readonly string[], cwd: string): CommandLine {
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  const origin: SettingsOrigin = { syntax: "flags", cwd, base: cwd, report };
  const words: ParsedWords = parseWords(args, origin);
  const run: RunFlags = runFlagsOf(words, origin);
  return { words, run, modes: modesOf(run, origin), origin, diagnostics };
}

/** The config file that a sound command line will read, if it reads one. */
export function configFileOf({ words, run, origin }: CommandLine): string | undefined {
  const [subcommand = "scan"]: readonly string[] = words.positionals;
  if (run.help || run.version || subcommand !== "scan" || mappingFlagsOf(words).length > 0) return undefined;
  return run.config ?? findConfigFile(origin.cwd, (): void => {});
}

/** What the command line asks for, with its config file read. `typed` is that config, if it has been run already. */
export async function readCommand(
  args: readonly string[],
  cwd: string,
  typed?: ConfigValue,
  rescan?: Rescan,
): Promise<Request> {
  const { words, run, modes, origin, diagnostics }: CommandLine = parseCommandLine(args, cwd);
  if (run.help || words.positionals[0] === "help") return { command: { kind: "help" }, modes, diagnostics: [] };
  if (run.version) return { command: { kind: "version" }, modes, diagnostics: [] };

  const [first, ...rest]: readonly string[] = words.positionals;
  const subcommand: Subcommand | undefined = first === undefined ? undefined : SUBCOMMANDS.get(first);
  if (run.write !== undefined && first !== "adopt")
    refuseSetting(
      origin,
      undefined,
      "--write belongs to adopt",
      "leave it out: generating writes unless --check is given",
    );
  const reads: Reads = { ...noReads(), config: typed, rescan };
  let command: Command | undefined;
  if (subcommand !== undefined) {
    // A scan loads the compiler, which a mistyped command line should not wait for.
    const isSkipped: boolean = first === "scan" && hasErrors(diagnostics);
    command = isSkipped ? undefined : await subcommand.read({ ...words, positionals: rest }, run, origin, reads);
  } else {
    for (const word of words.positionals) refuseWord(word, word === args[0], origin);
    const config: RunConfig | undefined = await readConfig(words, run, origin, reads, hasErrors(diagnostics));
    command = config && { kind: "generate", config };
  }
  if (command?.kind === "generate") refusePrinting(modes, command.config, origin);
  return {
    command: hasErrors(diagnostics) ? undefined : command,
    modes,
    diagnostics,
    project: reads.project,
    scan: reads.scan,
  };
}

async function readConfig(
  words: ParsedWords,
  run: RunFlags,
  origin: SettingsOrigin,
  reads: Reads,
  isMistyped: boolean,
): Promise<RunConfig | undefined> {
  const mappingFlags: Flag[] = mappingFlagsOf(words);
  if (mappingFlags.length > 0 && !("config" in run)) {
    const config: RunConfig = resolveRun({ ...run, options: [mappingDraftOf(words, origin)] }, origin);
    return isMistyped ? config : { ...config, plugins: await pluginsOf({ plugins: run.plugin ?? [] }, origin) };
  }
  if (mappingFlags.length > 0) {
    const help: string = "put the mapping's options in the config file, or leave out -c to run one mapping from flags";
    return refuseSetting(origin, undefined, `-c cannot be used with ${listOf(mappingFlags)}`, help);
  }
  // Without -c, a mistyped command line may not have meant a config at all.
  return isMistyped && !("config" in run) ? undefined : loadRun(run, undefined, origin, reads);
}

/** The run of the named config, else of the one that is here, else of a scan alone. */
async function loadRun(
  run: RunFlags,
  scan: Overrides["scan"],
  origin: SettingsOrigin,
  reads: Reads,
): Promise<RunConfig | undefined> {
  const { cwd, report }: SettingsOrigin = origin;
  if ("config" in run && run.config === undefined) return undefined;
  const file: string | undefined = run.config ?? findConfigFile(cwd, report);
  if (file !== undefined) return loadConfigFile(file, cwd, report, reads, { ...run, scan });
  if (scan !== undefined || run.plugin !== undefined || mayDeclareMappings(cwd) || hasOrphans(cwd)) {
    const share = scan?.length ? "part" : "whole";
    return completeRun(overridden({}, { ...run, scan: scan ?? [] }, cwd), origin, reads, { path: cwd, share });
  }
  const message: string =
    "no mapping is given: there is no datamapper.config file here, no mapper, and no model with a @datamapper tag";
  const help: string =
    "run datamapper --from User --to UserDto, or datamapper init to start a config; --help shows more";
  return refuseSetting(origin, undefined, message, help);
}

async function readScanCommand(
  words: ParsedWords,
  run: RunFlags,
  origin: SettingsOrigin,
  reads: Reads,
): Promise<Command | undefined> {
  const mappingFlags: Flag[] = mappingFlagsOf(words);
  if (mappingFlags.length > 0) {
    const help: string = "put a mapping's flags in its @datamapper tag, or under defaults in the config";
    return refuseSetting(origin, undefined, `scan cannot be used with ${listOf(mappingFlags)}`, help);
  }
  const config: RunConfig | undefined = await loadRun(run, pathsOf(words, "a path to scan", origin), origin, reads);
  return config && { kind: "generate", config };
}

function readAdoptCommand(words: ParsedWords, run: RunFlags, origin: SettingsOrigin): AdoptCommand | undefined {
  const isRefused: boolean = refuseOtherFlags(
    "adopt",
    ["write", "config", "tsconfig", "formatter", "json"],
    words,
    origin,
  );
  return isRefused ? undefined : { kind: "adopt", paths: pathsOf(words, "a path to adopt", origin), run };
}

function pathsOf({ positionals }: ParsedWords, label: string, origin: SettingsOrigin): Source[] {
  return positionals.flatMap(
    (text) => readSource({ raw: { kind: "text", text, place: undefined }, label, origin }) ?? [],
  );
}

/** Reports the flags that a command does not take, and tells whether there are any. */
function refuseOtherFlags(
  command: string,
  taken: readonly string[],
  { flags }: ParsedWords,
  origin: SettingsOrigin,
): boolean {
  const unfit: Flag[] = [...flags.keys()].filter(({ name }: Flag): boolean => !taken.includes(name));
  const help: string = `give it no flags but ${listWords(
    taken.map((name) => `--${name}`),
    "and",
  )}`;
  if (unfit.length > 0) refuseSetting(origin, undefined, `${command} cannot be used with ${listOf(unfit)}`, help);
  return unfit.length > 0;
}

function bareCommand(kind: "init" | "completion", how: string): Subcommand["read"] {
  return ({ flags, positionals }, _run, origin) =>
    flags.size + positionals.length === 0
      ? { kind }
      : refuseSetting(origin, undefined, `${kind} takes no arguments`, `run datamapper ${kind} ${how}`);
}

function mappingFlagsOf({ flags }: ParsedWords): Flag[] {
  return [...flags.keys()].filter(({ option }: Flag): boolean => option.level !== "run");
}

function readCopyCommand(words: ParsedWords, run: RunFlags, origin: SettingsOrigin): CopyCommand | undefined {
  const [text = "", ...extra]: readonly string[] = words.positionals;
  if (refuseOtherFlags("copy-converts", ["tsconfig", "import-extension", "formatter"], words, origin)) return undefined;
  if (text === "" || extra.length > 0) {
    const help: string = "run it as in datamapper copy-converts src/converts";
    return refuseSetting(origin, undefined, "copy-converts takes one directory", help);
  }
  const { importExtension }: MappingDraft = mappingDraftOf(words, origin);
  const directory: string | undefined = readPath({
    raw: { kind: "text", text, place: undefined },
    label: "the directory",
    origin,
  });
  return directory === undefined
    ? undefined
    : { kind: "copy-converts", directory, tsconfig: run.tsconfig, importExtension, formatter: run.formatter };
}

function readCompareCommand(words: ParsedWords, run: RunFlags, origin: SettingsOrigin): CompareCommand | undefined {
  const [old, fresh, ...extra]: readonly string[] = words.positionals;
  if (refuseOtherFlags("compare", ["tsconfig", "json"], words, origin)) return undefined;
  if (old === undefined || fresh === undefined || extra.length > 0) {
    const help: string = "run it as in datamapper compare src/old.ts#toDto src/user.gen.ts#userToDto";
    return refuseSetting(origin, undefined, "compare takes two functions", help);
  }
  return { kind: "compare", old, new: fresh, tsconfig: run.tsconfig };
}

function refuseWord(word: string, isFirst: boolean, origin: SettingsOrigin): void {
  if (/\.(?:ya?ml|json|config\.[cm]?[jt]s)$/i.test(word)) {
    refuseSetting(origin, undefined, `unexpected argument ${quoted(word)}`, `to run a config, write -c ${word}`);
  } else if (isFirst) {
    const help: string = withSuggestion(word, SUBCOMMANDS.keys(), "run datamapper --help for the commands");
    refuseSetting(origin, undefined, `unknown command ${quoted(word)}`, help);
  } else {
    const help: string = "a flag takes one value: repeat the flag for more, and quote a glob or a value with spaces";
    refuseSetting(origin, undefined, `unexpected argument ${quoted(word)}`, help);
  }
}

function listOf(flags: readonly Flag[]): string {
  return flags.map(({ name }: Flag): string => `--${name}`).join(", ");
}
