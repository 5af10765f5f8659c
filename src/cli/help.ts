import { FLAGS, type Flag } from "../config/flags.js";
import { GROUPS, isRepeatable, type Group, type Option } from "../config/options.js";

const WIDTH: number = 100;
const COLUMN: number = 36;

type Row = readonly [term: string, description: string];

const USAGE: readonly Row[] = [
  ["datamapper --from A --to B", "Generate one mapping, from flags alone"],
  ["datamapper -c FILE", "Generate the mappings of a config file"],
  ["datamapper", "The same with datamapper.config.{yaml,yml,json,ts,mts,js,mjs}; without one, scan"],
  ["datamapper scan [PATH...]", "Generate the mappings that models declare with @datamapper"],
  ["datamapper init", "Write a starter config"],
  ["datamapper copy-converts DIR", "Copy all built-in conversions into DIR"],
];

const EXAMPLES: string = `Examples:
  Both directions, for single values and arrays:
    datamapper --from User --to UserDto -is -d src/user.gen.ts
  Nested models, with your own conversion functions:
    datamapper --from Order --to OrderDto -r --cf src/conversions.ts
  Two models of one name, printed and not written:
    datamapper --from User --from-source src/db:db --to User --to-source src/api:api -d -`;

export function helpText(): string {
  return `${[
    "Generates plain, typed converters between TypeScript models.",
    section("Usage", USAGE),
    ...GROUPS.map((group: Group): string =>
      section(group, FLAGS.filter(({ option }: Flag): boolean => option.group === group).map(rowOf)),
    ),
    "Every switch has a --no- form, such as --no-wrap-errors and --no-copy-converts.",
    EXAMPLES,
    "Exit status: 0 done, 1 a mapping failed or --check found stale output, 2 bad flags or config.",
  ].join("\n\n")}\n`;
}

function rowOf({ name, option }: Flag): Row {
  const short: string = option.short === undefined ? "    " : `-${option.short}, `;
  const value: string = option.values?.join("|") ?? option.placeholder ?? "";
  return [`${short}--${name} ${value}`.trimEnd(), `${option.description}${notesOf(option)}`];
}

function notesOf(option: Option): string {
  const notes: string[] = [
    ...(isRepeatable(option) ? ["repeatable"] : []),
    ...(option.default ? [`default: ${option.default}`] : []),
  ];
  return notes.length === 0 ? "" : ` (${notes.join("; ")})`;
}

function section(title: string, rows: readonly Row[]): string {
  const indent: string = " ".repeat(COLUMN);
  const lines: string[] = rows.map(([term, description]: Row): string => {
    const start: string = term.length + 4 > COLUMN ? `  ${term}\n${indent}` : `  ${term}`.padEnd(COLUMN);
    return start + wrap(description).join(`\n${indent}`);
  });
  return [`${title}:`, ...lines].join("\n");
}

function wrap(text: string): string[] {
  return text.match(new RegExp(`\\S.{0,${WIDTH - COLUMN - 1}}(?= |$)`, "g")) ?? [];
}
