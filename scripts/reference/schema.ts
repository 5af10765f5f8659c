import { OPTIONS, type Option, type OptionType, type OptionLevel } from "../../src/config/options.js";

type Schema = Record<string, unknown>;

const TEXT: Schema = { type: "string", minLength: 1 };
const SCALAR: Schema = { type: ["string", "number", "boolean"] };
const BOOLEAN: Schema = { anyOf: [{ type: "boolean" }, { enum: ["yes", "no", "on", "off"] }] };

const ref = (name: string): Schema => ({ $ref: `#/definitions/${name}` });
const oneOrMany = (item: Schema): Schema => ({ anyOf: [{ type: "array", items: item }, item, { type: "null" }] });

/** Those that are not here are text. */
const BY_TYPE: Partial<Record<OptionType, Schema>> = {
  boolean: BOOLEAN,
  count: { type: "integer", minimum: 1 },
  list: oneOrMany(SCALAR),
  map: { type: ["object", "null"], additionalProperties: { anyOf: [SCALAR, { type: "null" }] } },
  "copy-converts": { type: ["boolean", "string"] },
  sources: oneOrMany({ anyOf: [TEXT, ref("source")] }),
  model: { anyOf: [TEXT, ref("model")] },
  models: { anyOf: [TEXT, ref("model"), { type: "array", minItems: 1, items: { anyOf: [TEXT, ref("model")] } }] },
  mappings: oneOrMany(ref("mapping")),
  settings: { anyOf: [ref("mapping"), { type: "null" }] },
  presets: { type: ["object", "null"], additionalProperties: ref("mapping") },
};

/** schema.json */
export function schemaText(): string {
  const definitions: Schema = {
    mapping: objectOf("mapping"),
    model: objectOf("model"),
    source: { ...objectOf("source"), required: ["source"] },
  };
  const root: Schema = objectOf("run", { $schema: TEXT });
  const head: Schema = { $schema: "http://json-schema.org/draft-07/schema#", title: "datamapper config" };
  return JSON.stringify({ ...head, ...root, definitions }, undefined, 2);
}

/** The editor offers the kebab-case keys, and accepts the other spellings. */
function objectOf(scope: OptionLevel, properties: Schema = {}): Schema {
  const patternProperties: Schema = {};
  for (const option of OPTIONS) {
    if (option.level !== scope || option.only === "flag") continue;
    properties[option.name] = valueOf(option);
    if (option.key === option.name) continue;
    const path: string = `#${scope === "run" ? "" : `/definitions/${scope}`}/properties/${option.name}`;
    patternProperties[`^(${option.key}|${option.name.replaceAll("-", "_")})$`] = { $ref: path };
  }
  return { type: "object", properties, patternProperties, additionalProperties: false };
}

function valueOf({ type, values, description, default: fallback }: Option): Schema {
  return { description, ...(values ? { enum: values } : (BY_TYPE[type] ?? TEXT)), default: fallback };
}
