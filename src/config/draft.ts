import type {
  ConfigEntry,
  CopyConverts,
  MapperDeclaration,
  Mapping,
  MappingOptions,
  ModelRequest,
  RunConfig,
  Setting,
  SideName,
  Source,
} from "../model/config.js";
import { SIDES } from "../model/config.js";
import type { Place } from "../model/diagnostic.js";
import { DEFAULT_TAG } from "../model/tag.js";
import { isDefined } from "../support/collections.js";
import { DEFAULT_SOURCE, isRepeatable, MAPPING_OPTIONS, type Option } from "./options.js";
import { type SettingsOrigin, refuseSetting } from "./raw.js";

// A draft has only the keys that were written, checked and with their paths anchored, so drafts can be merged
// whatever their origin. A key whose value was refused is there, as `undefined`.

export interface ModelDraft {
  readonly name?: string | undefined;
  readonly source?: readonly Source[];
  readonly tag?: string | undefined;
  readonly alias?: string | undefined;
  readonly fields?: readonly ConfigEntry[];
  /** The further sources of a mapping that has several. */
  readonly others?: readonly ModelDraft[];
  readonly place?: Place | undefined;
}

export interface MappingDraft extends Partial<MappingOptions> {
  readonly from?: ModelDraft;
  readonly to?: ModelDraft;
  readonly destination?: string | undefined;
  readonly use?: readonly ConfigEntry[];
  readonly cf?: readonly Source[];
  readonly declaration?: MapperDeclaration | undefined;
  /** What holds where neither the draft nor anything that it inherits has the key. */
  readonly fallbacks?: MappingDraft | undefined;
  /** Set once the draft holds inherited keys too. */
  readonly written?: readonly Setting[];
  readonly place?: Place | undefined;
}

export interface RunDraft {
  readonly options?: readonly MappingDraft[];
  readonly scan?: readonly Source[];
  readonly defaults?: MappingDraft | undefined;
  readonly presets?: ReadonlyMap<string, MappingDraft> | undefined;
  readonly conversionFunctions?: readonly Source[];
  readonly plugins?: readonly Source[];
  readonly tsconfig?: string | undefined;
  readonly copyConverts?: CopyConverts | undefined;
  readonly warnings?: RunConfig["warnings"] | undefined;
  readonly formatter?: RunConfig["formatter"];
  /** The config has no content at all. */
  readonly isEmpty?: boolean;
  readonly place?: Place | undefined;
}

/** Fills in the defaults, and reports and drops each mapping that lacks a model. */
export function resolveRun(draft: RunDraft, origin: SettingsOrigin): RunConfig {
  return {
    cwd: origin.cwd,
    mappings: (draft.options ?? []).flatMap(
      (mapping: MappingDraft): Mapping | [] => resolveMapping(mapping, draft.conversionFunctions ?? [], origin) ?? [],
    ),
    tsconfig: draft.tsconfig,
    copyConverts: draft.copyConverts ?? { mode: "auto" },
    warnings: draft.warnings ?? "warn",
    formatter: draft.formatter,
  };
}

/** The settings that a draft gives a value. */
export function settingsIn(draft: MappingDraft): Setting[] {
  const keys: (keyof MappingOptions)[] = MAPPING_OPTIONS.map(({ key }) => key as keyof MappingOptions);
  return [
    ...keys.filter((key) => draft[key] !== undefined),
    ...SIDES.filter((side) => draft[side]?.tag !== undefined).map((side): Setting => `${side}Tag`),
  ];
}

function resolveMapping(
  draft: MappingDraft,
  functions: readonly Source[],
  origin: SettingsOrigin,
): Mapping | undefined {
  const from: ModelRequest | undefined = resolveModel(draft, "from", origin);
  const to: ModelRequest | undefined = resolveModel(draft, "to", origin);
  if (from === undefined || to === undefined) return undefined;
  const others = (draft.from?.others ?? []).map((other) => resolveModel({ ...draft, from: other }, "from", origin));
  if (!others.every(isDefined)) return undefined;
  return {
    from,
    others,
    declaration: draft.declaration,
    to,
    destination: draft.destination,
    functions: [...functions, ...(draft.cf ?? [])],
    options: resolveOptions(withImplied(draft)),
    written: draft.written ?? settingsIn(draft),
    place: draft.place,
  };
}

function resolveModel(mapping: MappingDraft, side: SideName, origin: SettingsOrigin): ModelRequest | undefined {
  const draft: ModelDraft | undefined = mapping[side];
  if (draft === undefined || !("name" in draft)) return refuseMissingModel(mapping, side, origin);
  if (draft.name === undefined) return undefined;
  const sources: readonly Source[] = draft.source?.length
    ? draft.source
    : [{ text: DEFAULT_SOURCE, base: origin.base, place: draft.place }];
  return {
    name: draft.name,
    sources,
    tag: draft.tag ?? DEFAULT_TAG,
    alias: draft.alias ?? sources.find((source: Source): boolean => source.alias !== undefined)?.alias,
    fields: draft.fields ?? [],
    place: draft.place,
  };
}

function refuseMissingModel(mapping: MappingDraft, side: SideName, origin: SettingsOrigin): undefined {
  const example: string = side === "from" ? "User" : "UserDto";
  const remedy: string = `name the model to convert ${side}, as in`;
  if (origin.syntax === "flags") {
    return refuseSetting(origin, mapping.place, `--${side} is missing`, `${remedy} --${side} ${example}`);
  }
  return mapping[side] === undefined
    ? refuseSetting(origin, mapping.place, `this mapping has no "${side}"`, `${remedy} ${side}: ${example}`)
    : refuseSetting(origin, mapping[side].place, `"${side}" has no "name"`, `${remedy} name: ${example}`);
}

/** A schema has to report all issues. `trust` replaces an inherited `on-null`, but not one that the mapping writes. */
function withImplied(draft: MappingDraft): MappingDraft {
  const hasOwnPolicy: boolean = (draft.written ?? settingsIn(draft)).includes("onNull");
  return {
    ...draft,
    ...(draft.schema !== undefined && { collectErrors: true }),
    ...(draft.trust && !hasOwnPolicy && draft.onNull !== "skip" && { onNull: "keep" }),
  };
}

function resolveOptions(draft: Partial<MappingOptions>): MappingOptions {
  const pairs: [string, unknown][] = MAPPING_OPTIONS.map((option: Option): [string, unknown] => [
    option.key,
    draft[option.key as keyof MappingOptions] ?? (isRepeatable(option) && !option.staysUnset ? [] : option.default),
  ]);
  // The table's type demands a row for each key of MappingOptions.
  return Object.fromEntries(pairs) as unknown as MappingOptions;
}
