import { OPTIONS, type Option, type OptionType, type OptionLevel } from "../../src/config/options.js";

/** Those that are not here are strings. */
const BY_TYPE: Partial<Record<OptionType, string>> = {
  boolean: "boolean",
  count: "number",
  list: "readonly string[]",
  map: "Readonly<Record<string, string>>",
  "copy-converts": "boolean | string",
  sources: "string | SourceConfig | readonly (string | SourceConfig)[]",
  mappings: "readonly MappingConfig[]",
  settings: "MappingConfig",
  presets: "Readonly<Record<string, MappingConfig>>",
};

/** The keys whose types depend on the models. */
const BY_KEY: Readonly<Record<string, string>> = {
  from: "string | ModelConfig<From> | readonly (string | ModelConfig)[]",
  to: "string | ModelConfig<To>",
  fields: "{ readonly [Field in FieldPath<Model>]?: string }",
  ignoreFields: "readonly (FieldName<From> | FieldName<To>)[]",
  enumMap: "Readonly<Record<string, string | null>>",
};

/** src/config/mapper.ts types these keys itself. */
const OWN_TO_MAPPERS: readonly string[] = ["from", "to", "name", "inverse", "after", "construct", "onlyFields"];

/** src/config/types.gen.ts */
export function typesText(): string {
  return [
    "// Made from the table in options.ts by `npm run test:update`.",
    'import type { FieldName, FieldPath } from "./field-names.js";',
    interfaceOf("Config", "run"),
    interfaceOf("MappingConfig<From = unknown, To = unknown>", "mapping"),
    interfaceOf("ModelConfig<Model = unknown>", "model"),
    interfaceOf("SourceConfig", "source"),
    "/** The keys of a mapper in code whose types do not depend on its models. */",
    `export interface MapperOptions extends Omit<MappingConfig, ${OWN_TO_MAPPERS.map((key) => `"${key}"`).join(" | ")}> {`,
    "/** How the source's tags are read. */\nreadonly from?: Pick<ModelConfig, 'tag' | 'alias' | 'fields'> | undefined;",
    "/** How the target's tags are read. */\nreadonly to?: Pick<ModelConfig, 'tag' | 'alias'> | undefined;\n}",
  ].join("\n\n");
}

function interfaceOf(name: string, scope: OptionLevel): string {
  const keys: Option[] = OPTIONS.filter((option: Option): boolean => option.level === scope && option.only !== "flag");
  return `export interface ${name} {\n${keys.map(propertyOf).join("\n")}\n}`;
}

function propertyOf({ key, type, values, description, default: fallback }: Option): string {
  const choices: string | undefined = values?.map((value: string): string => `"${value}"`).join(" | ");
  const text: string = BY_KEY[key] ?? choices ?? BY_TYPE[type] ?? "string";
  const note: string = fallback === undefined ? "" : ` Default: \`${JSON.stringify(fallback)}\`.`;
  const declaration: string = type === "source" ? `${key}: ${text}` : `${key}?: ${text} | undefined`;
  return `  /** ${description}.${note} */\n  readonly ${declaration};`;
}
