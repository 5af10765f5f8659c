import { closeSync, existsSync, openSync, readSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Config } from "../model/config.js";
import type { Diagnostic, Report } from "../model/diagnostic.js";
import { decodeText } from "../support/text-file.js";
import { systemReason } from "../support/system-error.js";
import { resolveRun, type RunDraft } from "./draft.js";
import { describeRaw, refuse, type Origin, type Raw, type RawPair } from "./raw.js";
import { readKeys } from "./values.js";
import { parseYaml } from "./yaml.js";

/** In order of precedence. */
export const CONFIG_NAMES: readonly string[] = ["yaml", "yml", "json"].map(
  (extension: string): string => `datamapper.config.${extension}`,
);

const MAX_MEGABYTES: number = 8;
const MAX_BYTES: number = MAX_MEGABYTES * 1024 * 1024;
const CHUNK_BYTES: number = 64 * 1024;
const ADD_A_MAPPING: string = "list at least one, as in options: [{ from: User, to: UserDto }]";

export function findConfigFile(directory: string, report: Report): string | undefined {
  const [used, ...others]: string[] = CONFIG_NAMES.filter((name: string): boolean => existsSync(join(directory, name)));
  for (const other of others) {
    report({
      code: "bad-config",
      severity: "warning",
      message: `this file is not read, because ${used} comes first`,
      place: { file: join(directory, other) },
      help: "remove one of the two, or choose one with -c",
    });
  }
  return used === undefined ? undefined : join(directory, used);
}

/** Reports every mistake in the file, in the order of its lines. The result is of use only if none is an error. */
export function loadConfigFile(file: string, cwd: string, report: Report): Config | undefined {
  // By their text, because a mistake under an anchor is met again at each alias.
  const found: Map<string, Diagnostic> = new Map();
  const collect: Report = (diagnostic: Diagnostic): void => void found.set(JSON.stringify(diagnostic), diagnostic);
  const origin: Origin = { syntax: "config", cwd, base: dirname(file), place: { file }, report: collect };
  const text: string | undefined = readConfigText(file, origin);
  const raw: Raw | undefined = text === undefined ? undefined : parseYaml(text, file, origin);
  const config: Config | undefined = raw === undefined ? undefined : readConfig(raw, origin);
  for (const diagnostic of [...found.values()].toSorted(byPlace)) report(diagnostic);
  return config;
}

function readConfig(raw: Raw, origin: Origin): Config | undefined {
  if (raw.kind === "empty") return refuse(origin, undefined, "the config is empty: it has no mappings", ADD_A_MAPPING);
  if (raw.kind !== "map") {
    const message: string = `a config is a map of keys, not ${describeRaw(raw)}`;
    return refuse(origin, raw.place, message, "list the mappings under the key options");
  }
  // `$schema` is for the editor.
  const pairs: RawPair[] = raw.pairs.filter(({ key }: RawPair): boolean => key !== "$schema");
  const draft: RunDraft = readKeys("run", { ...raw, pairs }, origin);
  if (!draft.options?.length) return refuse(origin, raw.place, "the config has no mappings", ADD_A_MAPPING);
  return resolveRun(draft, origin);
}

function readConfigText(file: string, origin: Origin): string | undefined {
  if (/\.[cm]?[jt]s$/i.test(file)) {
    return refuse(origin, undefined, "a config is a YAML or JSON file, not a module", "write it as YAML or JSON");
  }
  try {
    const bytes: Buffer | undefined = readAtMost(file, MAX_BYTES);
    if (bytes !== undefined) return decodeText(bytes);
  } catch (error: unknown) {
    const help: string = "give -c the path of a readable YAML or JSON file";
    return refuse(origin, undefined, `cannot read the config: ${systemReason(error)}`, help);
  }
  const message: string = `the config is larger than ${MAX_MEGABYTES} MB`;
  origin.report({ code: "limit", severity: "error", message, place: { file }, help: "split it into several configs" });
  return undefined;
}

/** Reads in chunks, since a pipe has no size to ask for. */
function readAtMost(file: string, limit: number): Buffer | undefined {
  const descriptor: number = openSync(file, "r");
  try {
    const chunks: Buffer[] = [];
    const chunk: Buffer = Buffer.alloc(CHUNK_BYTES);
    for (let total: number = 0; total <= limit;) {
      const length: number = readSync(descriptor, chunk);
      if (length === 0) return Buffer.concat(chunks);
      chunks.push(Buffer.from(chunk.subarray(0, length)));
      total += length;
    }
    return undefined;
  } finally {
    closeSync(descriptor);
  }
}

function byPlace({ place: first }: Diagnostic, { place: second }: Diagnostic): number {
  return (first?.line ?? 0) - (second?.line ?? 0) || (first?.column ?? 0) - (second?.column ?? 0);
}
