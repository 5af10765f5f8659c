import type { ConfigEntry } from "../model/config.js";
import { dropping, nearest, respelling, withSuggestion } from "../model/suggest.js";
import { type MappingDraft, type ModelDraft, type RunDraft, settingsIn } from "./draft.js";
import { type SettingsOrigin, quoted, refuseSetting } from "./raw.js";

/** Lays each mapping over its presets, and those over the defaults. */
export function inherit(mappings: readonly MappingDraft[], run: RunDraft, origin: SettingsOrigin): MappingDraft[] {
  // Marked once, so that all mappings hold the same entries.
  const defaults: MappingDraft = asInherited(run.defaults ?? {});
  const presets: Map<string, MappingDraft> = new Map();
  for (const [name, preset] of run.presets ?? []) presets.set(name, asInherited(preset));

  const presetOf = ({ name, place }: ConfigEntry): MappingDraft => {
    const remedy: string = "define it under presets, or remove it from use";
    const refuseName = (): undefined =>
      refuseSetting(origin, place, `there is no preset ${quoted(name)}`, withSuggestion(name, presets.keys(), remedy), [
        ...respelling(place, name, nearest(name, presets.keys())),
        ...dropping(place, name),
      ]);
    return presets.get(name) ?? refuseName() ?? {};
  };
  return mappings.map((mapping: MappingDraft): MappingDraft => ({
    ...[...(mapping.use ?? defaults.use ?? []).map(presetOf), mapping].reduce(
      mergeMappings,
      mergeMappings(mapping.fallbacks ?? {}, defaults),
    ),
    written: settingsIn(mapping),
  }));
}

function asInherited(draft: MappingDraft): MappingDraft {
  const marked = (entries: readonly ConfigEntry[] | undefined): ConfigEntry[] | undefined =>
    entries?.map((entry: ConfigEntry): ConfigEntry => ({ ...entry, inherited: true }));
  return {
    ...draft,
    from: draft.from && { ...draft.from, fields: marked(draft.from.fields) },
    to: draft.to && { ...draft.to, fields: marked(draft.to.fields) },
    enumMap: marked(draft.enumMap),
    ...(draft.ignoreFields && { ignoreFields: marked(draft.ignoreFields) }),
    ...(draft.onlyFields && { onlyFields: marked(draft.onlyFields) }),
    ...(draft.inverseOnlyFields && { inverseOnlyFields: marked(draft.inverseOnlyFields) }),
    ...(draft.enumFallback && { enumFallback: marked(draft.enumFallback) }),
  };
}

function mergeMappings(under: MappingDraft, over: MappingDraft): MappingDraft {
  return {
    ...under,
    ...over,
    from: mergeModels(under.from, over.from),
    to: mergeModels(under.to, over.to),
    enumMap: mergeEntries(under.enumMap, over.enumMap),
    ignoreFields: over.ignoreFields?.length === 0 ? [] : mergeEntries(under.ignoreFields, over.ignoreFields),
  };
}

function mergeModels(under: ModelDraft | undefined, over: ModelDraft | undefined): ModelDraft | undefined {
  if (under === undefined || over === undefined) return over ?? under;
  const { others: _others, ...shared }: ModelDraft = under;
  const isRenamed: boolean = "name" in over;
  const others = isRenamed ? over.others?.map((other) => mergeModels(shared, other) ?? other) : under.others;
  return { ...shared, ...over, fields: mergeEntries(under.fields, over.fields), ...(others && { others }) };
}

function mergeEntries(under: readonly ConfigEntry[] = [], over: readonly ConfigEntry[] = []): ConfigEntry[] {
  return [
    ...new Map([...under, ...over].map((entry: ConfigEntry): [string, ConfigEntry] => [entry.name, entry])).values(),
  ];
}
