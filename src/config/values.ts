import { NO_MEMBER, type Source } from "../model/config.js";
import type { WordRemedy } from "../model/remedy.js";
import { looseKey } from "../model/words.js";
import { dropping, nearest, respelling, withSuggestion } from "../model/suggest.js";
import type { MappingDraft, ModelDraft } from "./draft.js";
import { readList, readMap } from "./entries.js";
import { type Option, type OptionLevel, OPTIONS, type OptionType } from "./options.js";
import { readCopyConverts, readDestination, readPath, readSource, readTsconfig } from "./paths.js";
import {
  describeRaw,
  itemsOf,
  quoted,
  type Raw,
  type RawMap,
  type RawPair,
  refuseSetting,
  type SettingsOrigin,
} from "./raw.js";
import {
  type Given,
  readAlias,
  readBoolean,
  readChoice,
  readClassName,
  readConverterName,
  readCount,
  readFunctionName,
  readTag,
  readText,
  refuseValue,
} from "./scalars.js";

const READERS: Readonly<Record<OptionType, (given: Given, option: Option) => unknown>> = {
  boolean: readBoolean,
  choice: (given: Given, option: Option): unknown => readChoice(given, option.values ?? []),
  count: readCount,
  text: readText,
  tag: readTag,
  alias: readAlias,
  "class-name": readClassName,
  "converter-name": readConverterName,
  function: readFunctionName,
  list: (given: Given, { addsUp }: Option): unknown =>
    addsUp && given.raw.kind === "empty" ? undefined : readList(given),
  map: (given: Given, { key }: Option): unknown => readMap(given, key === "enumMap" ? NO_MEMBER : undefined),
  file: readPath,
  tsconfig: readTsconfig,
  destination: readDestination,
  "copy-converts": readCopyConverts,
  source: readSource,
  sources: readSources,
  model: readModel,
  models: readModels,
  mappings: readMappings,
  settings: readSettings,
  presets: readPresets,
};

const WHERE: Readonly<Record<OptionLevel, string>> = {
  run: "at the top of the config",
  mapping: "in a mapping",
  model: 'in "from" or "to"',
  source: "in a source",
};

const KEYS: readonly Option[] = OPTIONS.filter((option: Option): boolean => option.only !== "flag");
const KEYS_BY_LEVEL: ReadonlyMap<string, Option> = new Map(
  KEYS.map((option: Option): [string, Option] => [`${option.level} ${looseKey(option.name)}`, option]),
);

/** The checked value of an option, in the form that a draft holds. Mistakes are reported. */
export function readValue(option: Option, given: Given): unknown {
  return READERS[option.type](given, option);
}

/** The draft of one object of a config, by the options' camelCase keys. */
export function readKeys(level: OptionLevel, raw: RawMap, origin: SettingsOrigin): Record<string, unknown> {
  const draft: Record<string, unknown> = {};
  for (const pair of raw.pairs) {
    const option: Option | undefined = KEYS_BY_LEVEL.get(`${level} ${looseKey(pair.key)}`);
    if (option === undefined) {
      refuseSetting(
        origin,
        pair.place,
        `unknown key ${quoted(pair.key)} ${WHERE[level]}`,
        ...unknownKeyRemedy(level, pair, origin),
      );
    } else if (option.key in draft) {
      refuseSetting(origin, pair.place, `${quoted(option.name)} is given twice`, "keep one of the two");
    } else {
      draft[option.key] = readValue(option, { raw: pair.value, label: quoted(pair.key), origin });
    }
  }
  return draft;
}

function unknownKeyRemedy(
  level: OptionLevel,
  { key, place }: RawPair,
  { isCode }: SettingsOrigin,
): [help: string, remedies?: WordRemedy[]] {
  const [, side, ofModel]: readonly (string | undefined)[] = /^(from|to)(.+)$/.exec(looseKey(key)) ?? [];
  if (level === "mapping" && KEYS_BY_LEVEL.has(`model ${ofModel}`)) return [`write it as ${side}: { ${ofModel}: ... }`];
  if (level === "run" && looseKey(key) === "cf")
    return ["write it as conversion-functions", respelling(place, key, "conversion-functions")];
  if (level === "run" && looseKey(key) === "mappings")
    return ["list the mappings under options", respelling(place, key, "options")];
  if (level === "mapping" && looseKey(key) === "conversionfunctions")
    return ["write it as cf, or move it to the top", respelling(place, key, "cf")];
  const elsewhere: Option | undefined = KEYS.find((option: Option): boolean => looseKey(option.name) === looseKey(key));
  if (level === "run" && elsewhere?.level === "mapping") {
    return [`move it: ${elsewhere.name} belongs in a mapping, or under defaults for all of them`];
  }
  if (elsewhere !== undefined) return [`move it: ${elsewhere.name} belongs ${WHERE[elsewhere.level]}`];
  const names: string[] = KEYS.flatMap((option: Option): string | [] =>
    option.level === level ? (isCode ? option.key : option.name) : [],
  );
  const known: string =
    level === "mapping" ? "datamapper --help lists the options" : `the keys are ${names.join(", ")}`;
  const remedies: WordRemedy[] = [...respelling(place, key, nearest(key, names)), ...dropping(place, key)];
  return [withSuggestion(key, names, `remove it; ${known}`), remedies];
}

function readMappings({ raw, origin }: Given): MappingDraft[] {
  return itemsOf(raw).flatMap((item: Raw): MappingDraft | [] => {
    if (item.kind === "map") return { ...readKeys("mapping", item, origin), place: item.place };
    const message: string = `a mapping is a map of options, not ${describeRaw(item)}`;
    return refuseSetting(origin, item.place, message, "write it as - { from: User, to: UserDto }") ?? [];
  });
}

function readSettings(given: Given): MappingDraft | undefined {
  if (given.raw.kind === "map") return readKeys("mapping", given.raw, given.origin);
  if (given.raw.kind === "empty") return {};
  return refuseValue(given, "a map of options", "write them as in a mapping, such as { inverse: true }");
}

function readPresets(given: Given): Map<string, MappingDraft> | undefined {
  const { raw, origin }: Given = given;
  if (raw.kind === "empty") return undefined;
  if (raw.kind !== "map") return refuseValue(given, "a map", "name each preset, as in { both: { inverse: true } }");
  const presets: Map<string, MappingDraft> = new Map();
  for (const { key, value, place } of raw.pairs) {
    const label: string = `the preset ${quoted(key)}`;
    const preset: MappingDraft = readSettings({ raw: value, label, origin }) ?? {};
    if (presets.has(key)) refuseSetting(origin, place, `${label} is given twice`, "keep one of the two");
    if ("use" in preset)
      refuseSetting(origin, place, `${label} cannot use others`, "list them all in the mapping's use");
    presets.set(key, preset);
  }
  return presets;
}

function readModel(given: Given): ModelDraft {
  const { raw, origin }: Given = given;
  return { ...(raw.kind === "map" ? readKeys("model", raw, origin) : { name: readText(given) }), place: raw.place };
}

/** The first model stands for the side, and holds the others. */
function readModels(given: Given): ModelDraft {
  if (given.raw.kind !== "list" || given.raw.items.length === 0) return readModel(given);
  const [first, ...others]: ModelDraft[] = given.raw.items.map((raw: Raw): ModelDraft => readModel({ ...given, raw }));
  return { ...first, others };
}

function readSources(given: Given): Source[] {
  return itemsOf(given.raw).flatMap(
    (raw: Raw): Source | [] => (raw.kind === "map" ? readSourceMap(raw, given) : readSource({ ...given, raw })) ?? [],
  );
}

function readSourceMap(raw: RawMap, { label, origin }: Given): Source | undefined {
  const draft: { source?: Source | undefined; alias?: string | undefined } = readKeys("source", raw, origin);
  if (!("source" in draft)) {
    return refuseSetting(
      origin,
      raw.place,
      `an entry of ${label} has no "source"`,
      "add one, as in source: ./src/conversions",
    );
  }
  return draft.source && { ...draft.source, alias: draft.alias ?? draft.source.alias };
}
