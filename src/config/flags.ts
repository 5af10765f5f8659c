import Parser from "yargs-parser";
import type { SideName } from "../model/config.js";
import { SIDES } from "../model/config.js";
import { nearest } from "../model/suggest.js";
import { isRepeatable, OPTIONS, type Option } from "./options.js";
import { quoted, refuseSetting, type SettingsOrigin } from "./raw.js";
import { readBoolean } from "./scalars.js";

export interface Flag {
  /** The name is written without its leading dashes. */
  readonly name: string;
  readonly option: Option;
  /** It is set for a flag of one model, such as `--from-tag`. */
  readonly side?: SideName;
}

/** Words sorted by flag. The values are not checked yet. */
export interface ParsedWords {
  readonly flags: ReadonlyMap<Flag, readonly string[]>;
  readonly positionals: readonly string[];
}

export const FLAGS: readonly Flag[] = OPTIONS.flatMap((option: Option): Flag[] => {
  if (option.only === "config") return [];
  if (option.level !== "model") return [{ name: option.name, option }];
  return SIDES.map((side: SideName): Flag => ({ name: `${side}-${option.name}`, option, side }));
});

const BY_SPELLING: ReadonlyMap<string, Flag> = new Map(
  FLAGS.flatMap((flag: Flag): [string, Flag][] =>
    [flag.name, ...aliasesOf(flag)].map((spelling: string): [string, Flag] => [spelling, flag]),
  ),
);

/** It knows every flag, and leaves each value a text. Loading yargs itself would take a third of a replayed run. */
const PARSING: Parser.Options = {
  boolean: FLAGS.filter(isSwitch).map(({ name }) => name),
  string: FLAGS.filter((flag) => !isSwitch(flag)).map(({ name }) => name),
  alias: Object.fromEntries(FLAGS.flatMap(({ name, option }) => (option.short ? [[name, option.short]] : []))),
  configuration: { "camel-case-expansion": false, "parse-positional-numbers": false, "strip-aliased": true },
};

export function parseWords(words: readonly string[], origin: SettingsOrigin): ParsedWords {
  const { _: positionals, ...parsed } = Parser(screen(words, origin), PARSING);
  const flags: Map<Flag, string[]> = new Map();
  for (const [name, value] of Object.entries(parsed)) {
    const flag: Flag | undefined = BY_SPELLING.get(name);
    if (flag !== undefined) flags.set(flag, valuesOf(flag, [value].flat(), origin));
  }
  return { flags, positionals: positionals.map(String) };
}

function valuesOf({ name, option }: Flag, parsed: readonly unknown[], origin: SettingsOrigin): string[] {
  const values: string[] = parsed.map(String);
  if (option.type === "copy-converts") return [values.at(-1) || "true"];
  if (isRepeatable(option)) return values;
  if (new Set(values).size > 1) {
    const message: string = `--${name} is given more than once: ${values.map(quoted).join(", ")}`;
    refuseSetting(origin, undefined, message, "keep one of them");
  }
  return values.slice(-1);
}

/**
 * Spells each flag by its name. Reports and drops the words that the parser would accept in silence or misread:
 * it takes any flag, reads `--inverse=yes` as false, and does not take `-` as a long flag's value.
 */
function screen(words: readonly string[], origin: SettingsOrigin): string[] {
  const kept: string[] = [];
  for (let index: number = 0; index < words.length; index++) {
    const word: string = words[index] ?? "";
    if (word === "--") return [...kept, ...words.slice(index)];
    if (!/^-+[^-\d]/.test(word)) {
      if (word === "-" && takesValue(kept.at(-1))) kept.push(`${kept.pop()}=-`);
      else kept.push(word);
      continue;
    }
    const accepted: string[] | undefined = word.startsWith("--") ? screenLong(word, origin) : screenShort(word, origin);
    if (accepted !== undefined) kept.push(...accepted);
    // What follows an unknown flag is most likely its value, and no second mistake.
    else if (!word.includes("=") && /^(?:[^-]|-$)/.test(words[index + 1] ?? "")) index++;
  }
  return kept;
}

function screenLong(word: string, origin: SettingsOrigin): string[] | undefined {
  const [name = "", value]: readonly (string | undefined)[] = word.slice(2).split(/=(.*)/s);
  const flag: Flag | undefined = name.length > 1 ? BY_SPELLING.get(name) : undefined;
  if (flag !== undefined) return value === undefined ? [`--${flag.name}`] : withValue(flag, value, origin);
  const negated: Flag | undefined = name.startsWith("no-") ? BY_SPELLING.get(name.slice("no-".length)) : undefined;
  if (negated === undefined || !isNegatable(negated)) return refuseUnknown(`--${name}`, origin);
  if (value === undefined) return [`--no-${negated.name}`];
  return refuseSetting(origin, undefined, `--${name} takes no value`, `remove =${value}`);
}

/** Spells out a cluster such as `-is` or `-idout.ts`, where a flag that takes a value takes the rest. */
function screenShort(word: string, origin: SettingsOrigin): string[] | undefined {
  const letters: string = word.slice(1);
  const name: string = letters.replace(/=.*/s, "");
  if (name.length > 1 && BY_SPELLING.has(name)) return refuseUnknown(`-${name}`, origin);
  const spelled: string[] = [];
  for (let index: number = 0; index < letters.length; index++) {
    const flag: Flag | undefined = BY_SPELLING.get(letters.charAt(index));
    if (flag === undefined) return refuseUnknown(`-${name}`, origin);
    const rest: string = letters.slice(index + 1);
    if (rest.startsWith("=") || (rest !== "" && !isSwitch(flag))) {
      return [...spelled, ...withValue(flag, rest.replace(/^=/, ""), origin)];
    }
    spelled.push(`--${flag.name}`);
  }
  return spelled;
}

function withValue(flag: Flag, text: string, origin: SettingsOrigin): string[] {
  // yargs takes one pair of quotes off what follows `=`. A tag needs that, but a shell has already done it.
  if (!isSwitch(flag)) return [origin.place === undefined ? `--${flag.name}="${text}"` : `--${flag.name}=${text}`];
  const raw: { kind: "text"; text: string; place: undefined } = { kind: "text", text, place: undefined };
  const value: boolean | undefined = readBoolean({ raw, label: `--${flag.name}`, origin });
  return value === undefined ? [] : [`--${flag.name}=${value}`];
}

function refuseUnknown(written: string, origin: SettingsOrigin): undefined {
  const name: string = written.replace(/^-+/, "");
  const names: string[] = FLAGS.flatMap((flag: Flag): string[] =>
    isNegatable(flag) ? [flag.name, `no-${flag.name}`] : [flag.name],
  );
  const found: string | undefined = BY_SPELLING.get(name)?.name ?? (name.length > 2 ? nearest(name, names) : undefined);
  const remedy: string = "run datamapper --help for the list of flags";
  const isConfigKey: boolean = OPTIONS.some(
    (option: Option): boolean => option.only === "config" && option.name === name,
  );
  const help: string = isConfigKey
    ? `${name} is a key of the config file and has no flag; ${remedy}`
    : `${found === undefined ? "" : `did you mean --${found}? If not, `}${remedy}`;
  return refuseSetting(origin, undefined, `unknown flag ${written}`, help);
}

function takesValue(word: string | undefined): boolean {
  const flag: Flag | undefined = word?.startsWith("--") ? BY_SPELLING.get(word.slice(2)) : undefined;
  return flag !== undefined && !isSwitch(flag);
}

export function isSwitch({ option }: Flag): boolean {
  return option.type === "boolean";
}

function isNegatable(flag: Flag): boolean {
  return isSwitch(flag) || flag.option.type === "copy-converts";
}

function aliasesOf({ name, option }: Flag): string[] {
  return [...(option.short ?? []), ...(name.includes("-") ? [Parser.camelCase(name)] : [])];
}
