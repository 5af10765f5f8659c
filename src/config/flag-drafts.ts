import { type SideName, SIDES, type Source } from "../model/config.js";
import type { MappingDraft, ModelDraft, RunDraft } from "./draft.js";
import type { Flag, ParsedWords } from "./flags.js";
import type { OptionLevel, OptionType } from "./options.js";
import { quoted, type Raw, type RawPair, refuseSetting, type SettingsOrigin } from "./raw.js";
import { readValue } from "./values.js";

export interface RunFlags extends Pick<RunDraft, "tsconfig" | "copyConverts" | "warnings" | "formatter"> {
  readonly config?: string | undefined;
  readonly plugin?: readonly Source[] | undefined;
  readonly check?: boolean | undefined;
  readonly write?: boolean | undefined;
  readonly watch?: boolean | undefined;
  readonly explain?: boolean | undefined;
  readonly json?: boolean | undefined;
  readonly cache?: boolean | undefined;
  readonly help?: boolean | undefined;
  readonly version?: boolean | undefined;
}

export function runFlagsOf(words: ParsedWords, origin: SettingsOrigin): RunFlags {
  return readFlags(words, "run", undefined, origin);
}

/** The mapping that flags describe. Its paths are relative to `origin.base`, and all of it is at `origin.place`. */
export function mappingDraftOf(words: ParsedWords, origin: SettingsOrigin): MappingDraft {
  const draft: Record<string, unknown> = readFlags(words, "mapping", undefined, origin);
  for (const side of SIDES) {
    // A flag such as `--from-source` holds for each of several sources.
    const shared: ModelDraft = readFlags(words, "model", side, origin);
    const { others, ...first }: ModelDraft = draft[side] ?? {};
    draft[side] = {
      place: origin.place,
      ...first,
      ...shared,
      ...(others && { others: others.map((other: ModelDraft): ModelDraft => ({ ...other, ...shared })) }),
    };
  }
  return { ...draft, place: origin.place };
}

function readFlags(
  words: ParsedWords,
  level: OptionLevel,
  side: SideName | undefined,
  origin: SettingsOrigin,
): Record<string, unknown> {
  const draft: Record<string, unknown> = {};
  for (const [flag, values] of words.flags) {
    if (flag.option.level !== level || flag.side !== side) continue;
    const raw: Raw = rawOf(flag, values, origin);
    draft[flag.option.key] = readValue(flag.option, { raw, label: `--${flag.name}`, origin });
  }
  return draft;
}

function rawOf(flag: Flag, values: readonly string[], origin: SettingsOrigin): Raw {
  const type: OptionType = flag.option.type;
  const textOf = (text: string): Raw => ({ kind: "text", text, place: origin.place });
  if (type === "sources" || type === "models")
    return { kind: "list", items: [...new Set(values)].map(textOf), place: origin.place };
  if (type === "list") return { kind: "list", items: values.join(",").split(",").map(textOf), place: origin.place };
  if (type !== "map") return textOf(values[0] ?? "");
  const pairs: RawPair[] = values.flatMap((entry: string): RawPair | [] => {
    const [key, value]: readonly (string | undefined)[] = entry.split(/=(.*)/s);
    if (key && value) return { key, value: textOf(value), place: origin.place };
    const message: string = `--${flag.name} takes ${flag.option.placeholder}, but has ${quoted(entry)}`;
    return (
      refuseSetting(origin, undefined, message, "put = between the two names, and repeat the flag for each pair") ?? []
    );
  });
  return { kind: "map", pairs, place: origin.place };
}
