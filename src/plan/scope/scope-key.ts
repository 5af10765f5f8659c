// Says when two mappings convert alike.
import type { ConfigEntry, MappingOptions, Source } from "../../model/config.js";
import { placeKey } from "../../model/diagnostic.js";
import { isGenericMapping, type Model, type ReadMapping } from "../../model/reading.js";
import { tagKey } from "../../model/tag.js";
import { type KeyPart, tupleKey } from "../../support/key.js";
import type { Scope } from "../core/job.js";
import { allowedFields } from "./only-fields.js";

/**
 * What an option bears on. `values` decides how any pair of types is converted. `root` concerns only the mapping's own
 * converter, `report` only its diagnostics and exports, and `names` only what is exported under which name.
 */
const REACH: Readonly<Record<keyof MappingOptions, "values" | "root" | "report" | "names">> = {
  inverse: "names",
  withSlice: "names",
  name: "names",
  inverseName: "names",
  after: "root",
  inverseAfter: "root",
  construct: "root",
  inverseConstruct: "root",
  mapper: "report",
  guesses: "report",
  exportNested: "report",
  staleGuard: "report",
  recursive: "values",
  withPointers: "values",
  match: "values",
  ignoreFields: "values",
  onlyFields: "root",
  inverseOnlyFields: "root",
  keys: "values",
  trust: "values",
  ignoreMissing: "values",
  unmappedOptional: "values",
  unmappedSource: "values",
  onNull: "values",
  fillNull: "values",
  coerce: "values",
  subclasses: "values",
  unwrap: "values",
  deepCopy: "values",
  epoch: "values",
  encoding: "values",
  castBrands: "values",
  enumMatch: "values",
  enumMap: "values",
  enumFallback: "values",
  maxDepth: "values",
  cycles: "values",
  update: "values",
  chain: "values",
  errors: "values",
  wrapErrors: "values",
  collectErrors: "values",
  schema: "names",
  importExtension: "values",
};

const OPTION_KEYS: readonly (keyof MappingOptions)[] = Object.keys(REACH) as (keyof MappingOptions)[];

type Direction = Pick<Scope, "mapping" | "options" | "inverse" | "from" | "to">;

/** Scopes with one key plan every nested pair of types alike and for one file, so they share those converters. */
export function scopeKey({ mapping, options, inverse, from, to }: Direction): string {
  const { config } = mapping;
  const maker: string | undefined = inverse ? options.inverseConstruct : options.construct;
  const liftsAny: boolean = options.ignoreFields.length > 0 && from.overrides.length + to.overrides.length > 0;
  const aliases = [config.from, config.to].map(
    ({ alias, sources }) => alias && tupleKey(alias, inverse, ...sources.map(sourceKey)),
  );
  return tupleKey(
    mapping.destination,
    ownCodeKey(mapping, inverse),
    optionsKey(options, "values"),
    optionsKey(options, "report"),
    options.enumMap.length > 0 && inverse,
    options.name?.includes("{") === true && options.name,
    maker && tupleKey(maker, to.slot.shape.id),
    allowedKey({ mapping, options, inverse, from, to }),
    liftsAny &&
      tupleKey(from.slot.shape.id, to.slot.shape.id, ...options.ignoreFields.map(({ inherited }) => inherited)),
    // An entry of `fields` is checked for the mapping that it was written for, so its place counts here.
    ...[from, to].map((model) => tupleKey(tagsKey(model), ...model.overrides.map(({ tag }) => placeKey(tag.place)))),
    ...aliases,
    ...config.functions.map(sourceKey),
  );
}

/** The declared converters of two scopes with one key give the same values, whatever their names and files. */
export function behaviourKey({ mapping, options, inverse, from, to }: Direction): string {
  return tupleKey(
    optionsKey(options, "values"),
    inverse ? options.inverseAfter : options.after,
    inverse ? options.inverseConstruct : options.construct,
    allowedKey({ mapping, options, inverse, from, to }),
    ownCodeKey(mapping, inverse),
    tagsKey(from),
    tagsKey(to),
    ...mapping.config.functions.map(({ text }) => text),
  );
}

function allowedKey(direction: Direction): KeyPart {
  const allowed: readonly ConfigEntry[] | undefined = allowedFields(direction);
  return allowed && tupleKey(direction.to.slot.shape.id, ...allowed.map(({ name }) => name));
}

/** A mapper that has functions or type parameters of its own converts like no other mapping. */
function ownCodeKey(mapping: ReadMapping, inverse: boolean): KeyPart {
  const { declaration } = mapping.config;
  const hasOwnCode = declaration !== undefined && (declaration.functions.length > 0 || isGenericMapping(mapping));
  return hasOwnCode && tupleKey(declaration.file, declaration.exported, inverse);
}

function optionsKey(options: MappingOptions, reach: "values" | "report"): string {
  const names = OPTION_KEYS.filter((name) => REACH[name] === reach);
  const values = names.map((name) => options[name]);
  return tupleKey(
    ...values.map((value) =>
      typeof value === "object" ? tupleKey(...value.flatMap((entry) => [entry.name, entry.value])) : value,
    ),
  );
}

function tagsKey({ tagName, overrides, slot }: Model): string {
  return tupleKey(
    tagName,
    overrides.length > 0 && slot.shape.id,
    ...overrides.flatMap(({ name, tag }) => [name, tagKey(tag)]),
  );
}

function sourceKey({ text, base, alias }: Source): string {
  return tupleKey(text, base, alias);
}
