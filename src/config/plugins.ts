import { join, resolve } from "node:path";
import type { LoadedPlugin, Source } from "../model/config.js";
import type { Report } from "../model/diagnostic.js";
import type { PluginDefinition, PluginGenerator } from "../model/plugin-api.js";
import { pluginCrash, pluginFailure } from "../model/plugin.js";
import { kindOfPath } from "../support/disk.js";
import { isDefined } from "../support/collections.js";
import { unlessStalled } from "../support/stall.js";
import { textOfFile } from "../support/text-file.js";
import { defaultExportOf, importResolver } from "./module.js";
import { quoted, refuseSetting, type SettingsOrigin } from "./raw.js";

const KEYS: readonly string[] = ["name", "rules", "generators", "pure"];

/** Runs each plug-in's module once. */
export async function loadPlugins(sources: readonly Source[], origin: SettingsOrigin): Promise<LoadedPlugin[]> {
  const loaded: Map<string, LoadedPlugin | undefined> = new Map();
  for (const source of sources) {
    const file: string | undefined = fileOf(source);
    const help: string = "name a TypeScript or JavaScript file, or an installed package";
    if (file === undefined) refuseSetting(origin, source.place, `cannot find the plug-in ${quoted(source.text)}`, help);
    else if (!loaded.has(file)) loaded.set(file, await loadPlugin(source, file, origin.report));
  }
  return [...loaded.values()].filter(isDefined);
}

function fileOf({ text, base }: Source): string | undefined {
  const path: string = resolve(base, text);
  const importer: string = join(base, "index.ts");
  return kindOfPath(path) === "file" ? path : importResolver(importer)(text, importer);
}

async function loadPlugin(
  { text: name, base }: Source,
  file: string,
  report: Report,
): Promise<LoadedPlugin | undefined> {
  try {
    const text: string | undefined = textOfFile(file);
    if (text === undefined) throw new Error("its file cannot be read");
    const exported: unknown = await unlessStalled(defaultExportOf(text, file));
    const fault: string | undefined = faultIn(exported);
    const { name: own, rules = [], generators = [], pure = false } = Object(exported) as PluginDefinition;
    const specifier: string | undefined = name.startsWith(".") || resolve(base, name) === file ? undefined : name;
    if (fault === undefined) return { name: own, file, specifier, rules, generators, pure };
    const help: string =
      "write export default definePlugin({ name, rules, generators }), with definePlugin from datamapper/plugin";
    report(pluginFailure({ name: typeof own === "string" && own !== "" ? own : name, file }, fault, help));
  } catch (error: unknown) {
    report(pluginCrash({ name, file }, error, "to load"));
  }
  return undefined;
}

function faultIn(exported: unknown): string | undefined {
  if (typeof exported !== "object" || exported === null) return "has no object as its default export";
  const {
    name,
    rules = [],
    generators = [],
    pure = false,
  }: Partial<Record<keyof PluginDefinition, unknown>> = exported;
  const stray: string | undefined = Object.keys(exported).find((key) => !KEYS.includes(key));
  const isGenerator = (one: Partial<PluginGenerator> | null): boolean =>
    typeof one?.generate === "function" &&
    typeof one.tag === "string" &&
    /^[\p{L}_$][\p{L}\p{N}_$.:-]*$/u.test(one.tag);
  if (typeof name !== "string" || name === "") return "has no name";
  if (stray !== undefined) return `has the unknown key ${stray}`;
  if (typeof pure !== "boolean") return "has a pure that is neither true nor false";
  if (!Array.isArray(rules) || !rules.every((rule) => typeof rule === "function"))
    return "has rules that are no list of functions";
  return Array.isArray(generators) && generators.every(isGenerator)
    ? undefined
    : "has generators that are no list of { tag, generate }, with each tag a word without its @";
}
