import yargs, { type Argv } from "yargs";
import { type Flag, FLAGS, isSwitch } from "../config/flags.js";
import { GROUPS, isRepeatable, type Option } from "../config/options.js";
import { SUBCOMMANDS } from "./command.js";

const USAGE: string = `Generates plain, typed converters between TypeScript models.

Usage:
  $0 --from A --to B      Generate one mapping, from flags alone
  $0 -c FILE              Generate the mappings of a config file
  $0                      Run datamapper.config.{yaml,yml,json,ts,mts,js,mjs}, or else scan`;

const EPILOGUE: string = `Every switch has a --no- form, such as --no-wrap-errors and --no-copy-converts.

Examples:
  Both directions, for single values and arrays:
    $0 --from User --to UserDto -is -d src/user.gen.ts
  Nested models, with your own conversion functions:
    $0 --from Order --to OrderDto -r --cf src/conversions.ts
  Two models of one name, printed and not written:
    $0 --from User --from-source src/db:db --to User --to-source src/api:api -d -

Exit status: 0 done, 1 a mapping failed, --check found stale output or compare did not find the same,
2 bad flags or config.`;

export function helpText(): string {
  // yargs has no placeholders, so here a flag is declared together with its own.
  const keyOf = ({ name, option }: Flag): string =>
    `${name} ${option.values ? "CHOICE" : (option.placeholder ?? "")}`.trim();
  const parser: Argv = described(keyOf).usage(USAGE).epilogue(EPILOGUE).wrap(100);
  // @types/yargs lacks this documented method.
  (parser as Argv & { usageConfiguration(settings: object): void }).usageConfiguration({ "hide-types": true });
  let text: string = "";
  parser.showHelp((help: string): void => void (text = help));
  return `${text.trimEnd()}\n`;
}

/** The script for the shell that `SHELL` names. It calls the command with `--get-yargs-completions`. */
export function completionScript(): Promise<string> {
  return new Promise((resolve) =>
    described()
      .completion()
      .parse(["completion"], {}, (_error, _words, script) => resolve(script)),
  );
}

/** What the last of these words could become, one on each line. */
export async function completionsOf(words: readonly string[]): Promise<string> {
  const parser: Argv = described();
  // yargs would offer `-d` as `--d`.
  for (const { option } of FLAGS) if (option.short) parser.hide(option.short);
  return (await parser.getCompletion(words)).map((line: string): string => `${line}\n`).join("");
}

function described(keyOf: (flag: Flag) => string = ({ name }) => name): Argv {
  const parser: Argv = yargs().help(false).version(false).locale("en").exitProcess(false).scriptName("datamapper");
  parser.parserConfiguration({
    "camel-case-expansion": false,
    "parse-positional-numbers": false,
    "strip-aliased": true,
  });
  for (const group of GROUPS) parser.group([], `${group}:`);
  for (const flag of FLAGS) {
    const { option } = flag;
    parser.option(keyOf(flag), {
      type: isSwitch(flag) ? "boolean" : "string",
      alias: option.short ?? [],
      group: `${option.group}:`,
      choices: option.values,
      description: descriptionOf(option),
    });
  }
  for (const [name, { takes, description }] of SUBCOMMANDS) parser.command(`${name} ${takes}`.trim(), description);
  return parser;
}

function descriptionOf(option: Option): string {
  const notes: string[] = [
    ...(option.values ? [`one of ${option.values.join(", ")}`] : []),
    ...(isRepeatable(option) ? ["repeatable"] : []),
    ...(option.default ? [`default: ${option.default}`] : []),
  ];
  return notes.length === 0 ? option.description : `${option.description} (${notes.join("; ")})`;
}
