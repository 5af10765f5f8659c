import type { Place } from "../model/diagnostic.js";
import { quoted, refuseSetting, type SettingsOrigin, type Raw, type RawPair } from "./raw.js";
import { MAX_NESTING, MAX_VALUES } from "./yaml.js";

/** Where a key or a text stands in the config's source, if that can be told. */
export type Locate = (word: string) => Place | undefined;

class TooLarge extends Error {}

/** A config that is a JavaScript value, in the form that YAML is read into, so that one set of checks serves both. */
export function rawOfObject(
  config: unknown,
  origin: SettingsOrigin,
  locate: Locate = (): undefined => {},
): Raw | undefined {
  let size: number = 0;
  let isData: boolean = true;
  const listedPlugins: unknown[] = [Object(config).plugins].flat();

  const convert = (value: unknown, key: string, place: Place | undefined, depth: number): Raw => {
    if (++size > MAX_VALUES || depth > MAX_NESTING) throw new TooLarge();
    if (value === undefined || value === null) return { kind: "empty", place };
    if (typeof value === "string") return { kind: "text", text: value, place: locate(value) ?? place };
    if (["number", "bigint", "boolean"].includes(typeof value)) return { kind: "text", text: String(value), place };
    if (Array.isArray(value)) {
      const items: Raw[] = Array.from(value, (item: unknown): Raw => convert(item, key, place, depth + 1));
      return { kind: "list", items, place };
    }
    if (listedPlugins.includes(value) && !("source" in Object(value))) {
      isData = false;
      const help: string =
        'give each plug-in by the path of its file or by the name of its package, as in plugins: ["./units.ts"]';
      refuseSetting(origin, place, `${quoted(key)} holds a plug-in itself, which a config cannot take`, help);
      return { kind: "empty", place };
    }
    const kind: string = Object.prototype.toString.call(value).slice("[object ".length, -1);
    if (kind !== "Object") {
      isData = false;
      const message: string = `${depth === 0 ? "the config" : quoted(key)} holds a value of type ${kind}`;
      refuseSetting(origin, place, message, "write plain data; models, functions and paths are named by strings");
      return { kind: "empty", place };
    }
    const pairs: RawPair[] = Object.entries(value).flatMap(([name, inner]: [string, unknown]): RawPair | [] => {
      const at: Place | undefined = locate(name) ?? place;
      return inner === undefined ? [] : { key: name, value: convert(inner, name, at, depth + 1), place: at };
    });
    return { kind: "map", pairs, place };
  };

  try {
    const raw: Raw = convert(config, "", origin.place, 0);
    return isData ? raw : undefined;
  } catch (error: unknown) {
    if (!(error instanceof TooLarge)) throw error;
    const message: string = `the config is nested more than ${MAX_NESTING} levels deep, or has more than ${MAX_VALUES} values`;
    const help: string = "remove the value that contains itself, or split the config";
    origin.report({ code: "limit", severity: "error", message, place: origin.place, help });
    return undefined;
  }
}

/** Knows the words and strings that the source has exactly once: for the others, a line would be a guess. */
export function locatorFor(source: string, file: string): Locate {
  const places: Map<string, Place | undefined> = new Map();
  for (const [index, line] of source.split(/\r\n?|\n/).entries()) {
    if (/^\s*(?:\/\/|\/?\*|import\b)/.test(line)) continue;
    for (const match of line.matchAll(/"([^"]*)"|'([^']*)'|([\w$]+)(\s*:)?/g)) {
      const word: string | undefined = match[1] ?? match[2] ?? (match[4] && match[3]);
      if (word === undefined) continue;
      places.set(word, places.has(word) ? undefined : { file, line: index + 1, column: match.index + 1 });
    }
  }
  return (word: string): Place | undefined => places.get(word);
}
