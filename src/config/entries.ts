import type { ConfigEntry } from "../model/config.js";
import { itemsOf, quoted, refuseSetting, type Raw } from "./raw.js";
import { readText, refuseValue, type Given } from "./scalars.js";

export function readList({ raw, label, origin }: Given): ConfigEntry[] {
  const entries: Map<string, ConfigEntry> = new Map();
  for (const item of itemsOf(raw)) {
    const itemLabel: string = origin.syntax === "flags" ? label : `an entry of ${label}`;
    const name: string | undefined = readText({ raw: item, label: itemLabel, origin });
    if (name !== undefined && !entries.has(name)) {
      entries.set(name, { name, value: "", inherited: false, place: item.place });
    }
  }
  return [...entries.values()];
}

/** `forNull` is the value of an entry that is `null`. Without it, such an entry is refused. */
export function readMap(given: Given, forNull?: string): ConfigEntry[] {
  const { raw, label, origin }: Given = given;
  if (raw.kind === "empty") return [];
  if (raw.kind !== "map") return refuseValue(given, "a map", "write its entries as { name: value }") ?? [];
  const entries: Map<string, ConfigEntry> = new Map();
  for (const { key: name, value: written, place } of raw.pairs) {
    const value: string | undefined =
      (written.kind === "empty" ? forNull : undefined) ?? readMapValue(written, `${quoted(name)} in ${label}`, given);
    if (entries.has(name)) refuseSetting(origin, place, `${label} has ${quoted(name)} twice`, "keep one of the two");
    else if (value !== undefined) entries.set(name, { name, value, inherited: false, place });
  }
  return [...entries.values()];
}

/** Unlike other text it may be `""`: that is a bare tag, or a member of a literal union. */
function readMapValue(raw: Raw, label: string, { origin }: Given): string | undefined {
  return raw.kind === "text" ? raw.text : readText({ raw, label, origin });
}
