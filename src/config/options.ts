import { FORMATTER_NAMES, KEY_SPELLINGS, type MappingOptions } from "../model/config.js";
import { DEFAULT_TAG } from "../model/tag.js";

/** How a value is written and checked; see values.ts. */
export type OptionType =
  | "boolean"
  | "choice"
  | "count"
  | "text"
  | "tag"
  | "alias"
  | "class-name"
  | "converter-name"
  | "function"
  | "list"
  | "map"
  | "file"
  | "tsconfig"
  | "destination"
  | "copy-converts"
  | "source"
  | "sources"
  | "model"
  | "models"
  | "mappings"
  | "settings"
  | "presets";

/** `--help` lists the groups in this order. */
export const GROUPS = ["Models", "Converters", "Fields", "Values", "Errors", "Output", "General"] as const;
export type Group = (typeof GROUPS)[number];

interface Row {
  readonly type: OptionType;
  readonly group: Group;
  readonly description: string;
  readonly values?: readonly string[];
  readonly default?: boolean | number | string;
  readonly short?: string;
  /** What stands for the value in `--help`. */
  readonly placeholder?: string;
  /** Without this, the option is both a flag and a config key. */
  readonly only?: "config" | "flag";
  /** The lists of the defaults, the presets and the mapping are joined, and only an explicit `[]` clears them. */
  readonly addsUp?: boolean;
  /** An empty list says something, so a list that is not given stays undefined. */
  readonly staysUnset?: boolean;
}

/** The object that holds an option: the whole config, an entry of `options`, its `from` or `to`, or a source. */
export type OptionLevel = "run" | "mapping" | "model" | "source";

export interface Option extends Row {
  /** kebab-case, as a flag and in YAML. */
  readonly name: string;
  /** camelCase, as in code. */
  readonly key: string;
  readonly level: OptionLevel;
}

export const DEFAULT_SOURCE: string = ".";

const POLICIES: readonly string[] = ["ignore", "warn", "error"];

// prettier-ignore
const RUN: Readonly<Record<string, Row>> = {
  options: { type: "mappings", group: "Models", only: "config", description: "The mappings, one entry each" },
  scan: { type: "sources", group: "Models", only: "config", description: "Where to look for mappers, and for models that declare their own mappings" },
  defaults: { type: "settings", group: "General", only: "config", description: "Options for every mapping" },
  presets: { type: "presets", group: "General", only: "config", description: "Named sets of options, which a mapping takes with use" },
  conversionFunctions: { type: "sources", group: "Values", only: "config", description: "Sources of conversion functions for every mapping" },
  plugins: { type: "sources", group: "General", only: "config", description: "Files or packages that add rules and generators; they are run" },
  plugin: { type: "sources", group: "General", only: "flag", placeholder: "FILE", description: "A file or package that adds rules and generators; it is run" },
  copyConverts: { type: "copy-converts", group: "Output", placeholder: "[DIR]", description: "Copy the built-ins that the code uses, even if datamapper is a dependency" },
  formatter: { type: "choice", group: "Output", values: FORMATTER_NAMES, description: "Pass every written file through the project's own formatter" },
  config: { type: "file", group: "General", short: "c", only: "flag", placeholder: "FILE", description: "Run the mappings of a YAML, JSON, TypeScript or JavaScript file" },
  tsconfig: { type: "tsconfig", group: "General", placeholder: "FILE", description: "The tsconfig to use in place of the nearest one above the destination" },
  warnings: { type: "choice", group: "General", values: ["warn", "error"], default: "warn", description: "Whether a warning fails the run" },
  check: { type: "boolean", group: "General", only: "flag", description: "Write nothing; fail with a diff if a file is out of date" },
  write: { type: "boolean", group: "General", only: "flag", description: "With adopt: change the files, where it would only show the changes" },
  watch: { type: "boolean", group: "General", only: "flag", description: "Generate again whenever an input changes" },
  explain: { type: "boolean", group: "General", only: "flag", description: "Write nothing; show how each field gets its value" },
  json: { type: "boolean", group: "General", only: "flag", description: "Print the result as one JSON object" },
  cache: { type: "boolean", group: "General", only: "flag", default: true, description: "Replay the last result if no input has changed; --no-cache skips that" },
  version: { type: "boolean", group: "General", short: "v", only: "flag", description: "Print the version" },
  help: { type: "boolean", group: "General", short: "h", only: "flag", description: "Print this help" },
};

// prettier-ignore
const MAPPING: Readonly<Record<string, Row>> = {
  from: { type: "models", group: "Models", placeholder: "MODEL", description: "The model to convert from: a name, *Name if nullable, or a type expression; several become several parameters" },
  to: { type: "model", group: "Models", placeholder: "MODEL", description: "The model to convert to" },
  destination: { type: "destination", group: "Output", short: "d", placeholder: "FILE", description: "The file to write, by default beside the target model; - prints the code" },
  use: { type: "list", group: "General", only: "config", description: "The presets to take; a later one beats an earlier one" },
  cf: { type: "sources", group: "Values", placeholder: "SOURCE[:alias]", description: "A source of conversion functions; a later one beats an earlier one" },
};

/** Those that are flags come once a side, as `--from-source` and `--to-source`. */
// prettier-ignore
const MODEL: Readonly<Record<string, Row>> = {
  name: { type: "text", group: "Models", only: "config", description: "A name, *Name if nullable, or a type expression" },
  source: { type: "sources", group: "Models", default: DEFAULT_SOURCE, placeholder: "SOURCE[:alias]", description: "The file, directory, glob, package or path alias that has the model" },
  tag: { type: "tag", group: "Models", default: DEFAULT_TAG, placeholder: "TAG", description: "The comment tag or decorator to read on this side" },
  alias: { type: "alias", group: "Models", only: "config", description: "A prefix for the model in the names of converters" },
  fields: { type: "map", group: "Fields", only: "config", description: "Tags by field name, over those in the model" },
};

// prettier-ignore
const SOURCE: Readonly<Record<string, Row>> = {
  source: { type: "source", group: "Values", only: "config", description: "A file, directory, glob, package or path alias" },
  alias: { type: "alias", group: "Values", only: "config", description: "The name by which tags refer to this source" },
};

// prettier-ignore
const BEHAVIOUR: Readonly<Record<keyof MappingOptions, Row>> = {
  inverse: { type: "boolean", group: "Converters", short: "i", default: false, description: "Also convert in the opposite direction" },
  withSlice: { type: "boolean", group: "Converters", short: "s", default: false, description: "Also convert arrays, in each direction" },
  recursive: { type: "boolean", group: "Converters", short: "r", default: false, description: "Also convert nested models that have no converter" },
  exportNested: { type: "boolean", group: "Converters", default: true, description: "With recursive: export the converters of nested models" },
  withPointers: { type: "boolean", group: "Converters", short: "p", default: false, description: "With recursive: nested converters take and return null as their fields do" },
  update: { type: "boolean", group: "Converters", default: false, description: "Change an existing target in place of making a new one" },
  name: { type: "converter-name", group: "Converters", placeholder: "NAME", description: "The converter's name; with {From} or {To}, a template for all of them" },
  inverseName: { type: "converter-name", group: "Converters", placeholder: "NAME", description: "The inverse converter's name" },
  after: { type: "function", group: "Converters", placeholder: "FUNCTION", description: "A conversion function (to, from) that finishes the result" },
  inverseAfter: { type: "function", group: "Converters", placeholder: "FUNCTION", description: "The same for the inverse converter" },
  construct: { type: "function", group: "Converters", placeholder: "MAKER", description: "How the target is built: new, a static method, or a conversion function" },
  inverseConstruct: { type: "function", group: "Converters", placeholder: "MAKER", description: "The same for the inverse converter" },
  guesses: { type: "choice", group: "Converters", values: ["warn", "error"], default: "warn", description: "What to do about a choice that only the types suggest" },
  mapper: { type: "class-name", group: "Converters", placeholder: "CLASS", description: "Also export a class that has the converters as methods" },
  match: { type: "choice", group: "Fields", values: ["loose", "exact", "tags"], default: "loose", description: "How fields find their partners" },
  ignoreFields: { type: "list", addsUp: true, group: "Fields", placeholder: "FIELD", description: "Never read or write this field, on either side, at any depth" },
  onlyFields: { type: "list", staysUnset: true, group: "Fields", placeholder: "FIELD", description: "Fill only these fields of the target, and those that have an entry in fields" },
  inverseOnlyFields: { type: "list", staysUnset: true, group: "Fields", placeholder: "FIELD", description: "The same for the inverse converter" },
  keys: { type: "choice", group: "Fields", values: KEY_SPELLINGS, description: "The one spelling of the keys of untyped data, to read and to write" },
  ignoreMissing: { type: "boolean", group: "Fields", default: false, description: "Give a required target field without a source its zero value" },
  unmappedOptional: { type: "choice", group: "Fields", values: POLICIES, default: "warn", description: "What to do about an optional target field without a source" },
  unmappedSource: { type: "choice", group: "Fields", values: POLICIES, description: "What to do about an unused source field; unset, only an update warns" },
  onNull: { type: "choice", group: "Fields", values: ["throw", "zero", "refuse", "skip", "keep"], description: "What an absent value does where the target needs one; unset, it throws and generation warns; skip makes an update ignore null; keep hands on any absent value, whatever its type says" },
  fillNull: { type: "boolean", group: "Fields", default: false, description: "Write null for a missing value, where the target allows both" },
  trust: { type: "boolean", group: "Values", default: false, description: "Assign untyped data to the target's fields with no check or conversion; it implies on-null: keep" },
  coerce: { type: "boolean", group: "Values", default: true, description: "Let a reader convert between strings, numbers and booleans" },
  deepCopy: { type: "boolean", group: "Values", default: false, description: "Copy data of the same type in place of sharing it" },
  epoch: { type: "choice", group: "Values", values: ["seconds", "milliseconds"], description: "The unit between dates and numbers" },
  encoding: { type: "choice", group: "Values", values: ["base64", "hex", "utf8"], default: "base64", description: "The encoding between bytes and strings" },
  castBrands: { type: "boolean", group: "Values", default: false, description: "Cast a value to a branded type without a check" },
  enumMatch: { type: "choice", group: "Values", values: ["name", "value"], default: "name", description: "How enum members find their partners" },
  enumMap: { type: "map", group: "Values", placeholder: "FROM=TO", description: "Pair two enum members; a member paired with null counts as absent" },
  enumFallback: { type: "list", group: "Values", placeholder: "MEMBER", description: "The member for values that have no partner" },
  chain: { type: "boolean", group: "Values", default: false, description: "Let a conversion function and another rule run in a row" },
  unwrap: { type: "list", group: "Values", placeholder: "FUNCTION", description: "A generic conversion function that takes the value out of a result type, or throws" },
  subclasses: { type: "boolean", group: "Values", description: "Convert an instance by the mapping of its most specific class; unset, generation warns where one exists" },
  maxDepth: { type: "count", group: "Values", default: 1000, placeholder: "N", description: "The deepest nesting of recursive data" },
  cycles: { type: "choice", group: "Values", values: ["throw", "preserve"], default: "throw", description: "Whether cyclic data throws or keeps its shape" },
  errors: { type: "choice", group: "Errors", values: ["throw", "result"], default: "throw", description: "Whether a converter throws a failure or returns it" },
  wrapErrors: { type: "boolean", group: "Errors", default: true, description: "Wrap a failure in a ConversionError that has its path" },
  collectErrors: { type: "boolean", group: "Errors", default: false, description: "Go on after a failure, and list up to 100 in the error's issues" },
  schema: { type: "class-name", group: "Errors", placeholder: "NAME", description: "Also export a Standard Schema of this name for a reader of unknown; it sets collect-errors" },
  staleGuard: { type: "boolean", group: "Output", default: false, description: "Add types that make tsc fail once a target model has gained a field" },
  importExtension: { type: "choice", group: "Output", values: ["js", "ts", "none"], description: "The extension of relative imports; unset, as the tsconfig needs" },
};

/** The options that make up `MappingOptions`. */
export const MAPPING_OPTIONS: readonly Option[] = optionsOf("mapping", BEHAVIOUR);

/** Every flag and config key. Parsing, validation, `--help` and scripts/reference keep no list of their own. */
export const OPTIONS: readonly Option[] = [
  ...optionsOf("mapping", MAPPING),
  ...optionsOf("model", MODEL),
  ...optionsOf("source", SOURCE),
  ...MAPPING_OPTIONS,
  ...optionsOf("run", RUN),
];

export function isRepeatable({ type }: Option): boolean {
  return type === "list" || type === "map" || type === "sources" || type === "models";
}

function optionsOf(level: OptionLevel, rows: Readonly<Record<string, Row>>): Option[] {
  return Object.entries(rows).map(([key, row]: [string, Row]): Option => ({
    ...row,
    key,
    level,
    name: key.replace(/[A-Z]/g, "-$&").toLowerCase(),
  }));
}
