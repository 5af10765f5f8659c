import { closeSync, openSync, readSync } from "node:fs";
import { join } from "node:path";
import type { Report } from "../model/diagnostic.js";
import { diskObserver, kindOfPath, noteInput, unsavedBytesOf } from "../support/disk.js";
import { pathExists } from "../support/paths.js";
import { decodeText } from "../support/text-file.js";
import { systemReason } from "../support/system-error.js";
import type { RunDraft } from "./draft.js";
import { describeRaw, refuseSetting, type SettingsOrigin, type Raw, type RawPair } from "./raw.js";
import { readKeys } from "./values.js";
import { parseYaml } from "./yaml.js";

/** Where a directory has several of these files, the first is read. */
export const CONFIG_NAMES: readonly string[] = ["yaml", "yml", "json", "ts", "mts", "js", "mjs"].map(
  (extension: string): string => `datamapper.config.${extension}`,
);

const MAX_MEGABYTES: number = 8;
const MAX_BYTES: number = MAX_MEGABYTES * 1024 * 1024;
const CHUNK_BYTES: number = 64 * 1024;
const ADD_A_MAPPING: string = "list at least one, as in options: [{ from: User, to: UserDto }]";

export function findConfigFile(directory: string, report: Report): string | undefined {
  const [used, ...others]: string[] = CONFIG_NAMES.filter((name: string): boolean => pathExists(join(directory, name)));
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

export function isTypedConfig(file: string): boolean {
  return /\.[cm]?[jt]s$/i.test(file);
}

/** Parses or runs a config. */
export async function readConfigFile(file: string, origin: SettingsOrigin): Promise<Raw | undefined> {
  const text: string | undefined = readConfigText(file, origin);
  if (text === undefined) return undefined;
  if (!isTypedConfig(file)) return parseYaml(text, file, origin);
  // Code can read anything, so a build that is to be cached has to run it first, and put its value in the key.
  diskObserver()?.lostTrack();
  return (await import("./module.js")).runConfigModule(text, file, origin);
}

/** Returns the checked keys of a whole config. It need not list a mapping, as mappers may lie beside it. */
export function readRunDraft(raw: Raw, origin: SettingsOrigin): RunDraft | undefined {
  if (raw.kind === "empty") return { isEmpty: true };
  if (raw.kind !== "map") {
    const message: string = `a config is a map of keys, not ${describeRaw(raw)}`;
    return refuseSetting(origin, raw.place, message, "list the mappings under the key options");
  }
  // `$schema` is for the editor.
  const pairs: RawPair[] = raw.pairs.filter(({ key }: RawPair): boolean => key !== "$schema");
  return { ...readKeys("run", { ...raw, pairs }, origin), place: raw.place };
}

export function refuseNoMappings({ isEmpty, place }: RunDraft, origin: SettingsOrigin): undefined {
  const message: string = isEmpty ? "the config is empty: it has no mappings" : "the config has no mappings";
  return refuseSetting(origin, place, message, ADD_A_MAPPING);
}

function readConfigText(file: string, origin: SettingsOrigin): string | undefined {
  try {
    const bytes: Buffer | undefined = unsavedBytesOf(file) ?? readAtMost(file, MAX_BYTES);
    if (kindOfPath(file) !== "file") diskObserver()?.lostTrack();
    else if (bytes === undefined) noteInput(file);
    else diskObserver()?.answered(["bytes", file], bytes);
    if (bytes !== undefined) return decodeText(bytes);
  } catch (error: unknown) {
    noteInput(file);
    const help: string = "give -c the path of a readable config file";
    return refuseSetting(origin, undefined, `cannot read the config: ${systemReason(error)}`, help);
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
