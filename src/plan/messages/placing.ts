// Adds to a remedy what an edit has to know of its mapping, since a fix is made later from the diagnostic alone.
import type { ConfigEntry, Mapping, SideName } from "../../model/config.js";
import type { FieldOverride, Model } from "../../model/reading.js";
import type { FieldRemedy, MappingRemedy, ModelPath, OptionRemedy, Remedy, SettingPath } from "../../model/remedy.js";
import type { Tag } from "../../model/tag.js";
import { wholeTagText } from "../../model/tag-text.js";
import type { Scope } from "../core/job.js";
import { isEntryFor, type NamedField, namedField } from "./entry-names.js";

export type Direction = Pick<Scope, "mapping" | "inverse">;

type Keys = readonly string[];

export function placeRemedy(remedy: Remedy, direction: Direction): MappingRemedy {
  const { mapping, inverse } = direction;
  const placed: MappingRemedy = { ...remedy, mapping: mapping.place, inverse };
  if (remedy.isTemplate) return placed;
  const facts = "field" in remedy ? fieldFacts(remedy, direction) : optionFacts(remedy, mapping.config);
  return { ...placed, isMapper: mapping.config.declaration !== undefined, ...facts };
}

/** An entry's name is split at its dots, so only its last key can hold one. */
export function canBeEntry({ keys, through }: ModelPath): boolean {
  return through !== "inner part" && !keys.slice(0, -1).some((key) => key.includes("."));
}

function optionFacts(remedy: OptionRemedy, config: Mapping): Pick<MappingRemedy, "path" | "inherited"> {
  if (remedy.kind === "enum-entry") return { path: pathAmong(config, [["enumMap", remedy.from]], true) };
  const { key } = remedy;
  const ofInverse: string | undefined = config.declaration && /^inverse(?=[A-Z])(.*)/.exec(key)?.[1];
  const ways: Keys[] = ofInverse
    ? [["inverse", ofInverse.charAt(0).toLowerCase() + ofInverse.slice(1)], [key]]
    : [[key]];
  const path: SettingPath = pathAmong(
    config,
    key === "fromTag" || key === "toTag" ? [[key.slice(0, -3), "tag"]] : ways,
    false,
  );
  // A mapping's own list replaces an inherited one, except that of `ignore-fields`.
  const list: readonly ConfigEntry[] | undefined =
    remedy.kind === "item" && remedy.key !== "ignoreFields" ? config.options[remedy.key] : [];
  const inherited: string[] = (list ?? []).flatMap((entry) => (entry.inherited ? entry.name : []));
  const isWritten: boolean = config.declaration === undefined && config.written.some((setting) => setting === key);
  return { path: isWritten ? { ...path, held: [{ kind: "text" }] } : path, inherited };
}

function fieldFacts(
  remedy: FieldRemedy,
  { mapping, inverse }: Direction,
): Pick<MappingRemedy, "tagName" | "entry" | "path"> {
  const side: SideName = (remedy.field.side === "to") === inverse ? "from" : "to";
  const model: Model = mapping[side];
  const { tagName } = model;
  const isNested: boolean = remedy.field.model !== model.label;
  const computed: FieldOverride[] =
    remedy.field.side === "to" ? [...mapping.computed[inverse ? "inverse" : "direct"]] : [];
  const written: FieldOverride | undefined = [...model.overrides, ...computed].findLast((one) =>
    isEntryFor(remedy, model, one),
  );
  const found: NamedField | undefined = written ? undefined : namedField(remedy, model);
  // A mapper's entry can also name a parameter that only its `construct` has.
  const isNamed: boolean =
    canBeEntry(remedy.field) && (found !== undefined || (!isNested && !!mapping.config.declaration));
  const name: string | undefined =
    written?.name ?? (!isNamed ? undefined : isNested ? found?.name : remedy.field.keys.join("."));
  if (name === undefined) return { tagName };
  // An entry replaces the model's tag, so it has to repeat what that says.
  const tag: Tag | undefined = found?.field.tag(tagName);
  const text: string = written?.entry.value ?? (tag ? wholeTagText(tag) : "");
  const owners: Keys[] = !mapping.config.declaration
    ? [[side, "fields"]]
    : side === "to"
      ? [["fields"], ["to", "fields"]]
      : [inverse ? "inverse" : "from", "inverse", "from"].map((key) => [key, "fields"]);
  const ways: Keys[] = owners.flatMap((keys) => [name, `constructor.${name}`].map((last) => [...keys, last]));
  const isComputed: boolean = computed.some((one) => one === written);
  const path: SettingPath = { ...pathAmong(mapping.config, ways, true), isComputed };
  return { tagName, path, entry: { text, isWritten: written !== undefined, isNested } };
}

/** The first of the ways that a mapper has written, or else the first of all. */
function pathAmong({ declaration }: Mapping, ways: readonly Keys[], isEntry: boolean): SettingPath {
  const paths: SettingPath[] = ways.map((keys: Keys): SettingPath => {
    const held = (declaration?.outline ?? []).filter((one) => one.keys.every((key, depth) => key === keys[depth]));
    return { keys, isEntry, held: held.map(({ kind, spread }) => ({ kind, spread })) };
  });
  return paths.find(({ keys, held }) => held?.length === keys.length) ?? paths[0] ?? { keys: [], isEntry };
}
