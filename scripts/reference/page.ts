import { GROUPS, isRepeatable, OPTIONS, type Group, type Option, type OptionLevel } from "../../src/config/options.js";

const INTRODUCTION: string = `# Options

<!-- Made from src/config/options.ts by \`npm run test:update\`. -->

Every flag and config key. A key belongs in a mapping, in \`defaults\` or in a preset, unless its row gives another place.
In \`datamapper.config.ts\` keys are camelCase. A switch also has a \`--no-\` form, and a flag marked with \`...\` repeats.
[Command line](cli.md) and [Many mappings](../guides/config.md) show them in use.`;

const PLACES: Readonly<Record<OptionLevel, string>> = {
  run: " (top level)",
  mapping: "",
  model: " (in `from`, `to`)",
  source: " (in a source)",
};

/** docs/reference/options.md */
export function pageText(): string {
  return [INTRODUCTION, ...GROUPS.map(sectionOf)].join("\n\n");
}

function sectionOf(group: Group): string {
  const rows: string[] = OPTIONS.filter((option: Option): boolean => option.group === group).map(rowOf);
  return [`## ${group}\n`, "| Flag | Config key | Default | Meaning |", "|-|-|-|-|", ...rows].join("\n");
}

function rowOf(option: Option): string {
  const key: string = option.only === "flag" ? "" : `\`${option.name}\`${PLACES[option.level]}`;
  const fallback: string = option.default === undefined ? "" : `\`${option.default}\``;
  const meaning: string = option.description.replaceAll("*", "\\*");
  return `| ${option.only === "config" ? "" : flagsOf(option)} | ${key} | ${fallback} | ${meaning}. |`;
}

function flagsOf(option: Option): string {
  const value: string = `${option.values?.join("\\|") ?? option.placeholder ?? ""}${isRepeatable(option) ? " ..." : ""}`;
  const names: string[] = option.level === "model" ? [`from-${option.name}`, `to-${option.name}`] : [option.name];
  const long: string[] = names.map((name: string): string => `\`${`--${name} ${value}`.trimEnd()}\``);
  return [...(option.short === undefined ? [] : [`\`-${option.short}\``]), ...long].join(", ");
}
