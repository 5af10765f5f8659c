import { join, resolve } from "node:path";
import { STDOUT, type CopyConverts, type Source } from "../model/config.js";
import { kindOfPath } from "../support/disk.js";
import { quoted, refuseSetting } from "./raw.js";
import { booleanOf, readAlias, readText, refuseValue, type Given } from "./scalars.js";

const CWD_PREFIX: RegExp = /^@cwd(?:\/+|$)/;
const DRIVE: RegExp = /^[A-Za-z]:\//;
/** What follows a drive letter's colon has a slash, so it is no alias. */
const ALIAS_SUFFIX: RegExp = /:([^:/]*)$/;
const TYPESCRIPT_FILE: RegExp = /(?<!\.d)\.(?:[cm]?ts|tsx)$/;

type Anchored = Pick<Source, "text" | "base">;

/** Reads `SOURCE[:alias]`. */
export function readSource(given: Given): Source | undefined {
  const anchored: Anchored | undefined = readAnchored(given);
  if (anchored === undefined) return undefined;
  const source: Source = { ...anchored, place: given.raw.place };
  const suffix: RegExpExecArray | null = ALIAS_SUFFIX.exec(source.text);
  if (suffix === null) return source;
  const alias: string | undefined = readAlias({
    origin: given.origin,
    label: `the alias in ${given.label}`,
    raw: { kind: "text", text: suffix[1] ?? "", place: given.raw.place },
  });
  return { ...source, text: source.text.slice(0, suffix.index) || ".", alias };
}

/** Reads a path, and makes it absolute. */
export function readPath(given: Given): string | undefined {
  const anchored: Anchored | undefined = readAnchored(given);
  if (anchored === undefined) return undefined;
  if (process.platform === "win32" || !DRIVE.test(anchored.text)) return resolve(anchored.base, anchored.text);
  const message: string = `${given.label} is on a Windows drive, which this system lacks: ${quoted(anchored.text)}`;
  return refuseSetting(given.origin, given.raw.place, message, "write a relative path, which works on every system");
}

export function readDestination(given: Given): string | undefined {
  if (given.raw.kind === "text" && given.raw.text === STDOUT) return STDOUT;
  const path: string | undefined = readPath(given);
  if (path === undefined || TYPESCRIPT_FILE.test(path)) return path;
  const help: string = "name a file that ends in .ts, .mts, .cts or .tsx, but not in .d.ts; or - to print the code";
  if (kindOfPath(path) !== "directory") return refuseValue(given, "a TypeScript file", help);
  const message: string = "the destination is a directory";
  given.origin.report({ code: "write-failed", severity: "error", message, place: { file: path }, help });
  return undefined;
}

/** A directory stands for its tsconfig.json, as it does for `tsc -p`. */
export function readTsconfig(given: Given): string | undefined {
  const path: string | undefined = readPath(given);
  if (path === undefined) return undefined;
  const file: string = kindOfPath(path) === "directory" ? join(path, "tsconfig.json") : path;
  if (kindOfPath(file) === "file") return file;
  return refuseValue(given, "a file that exists", "correct the path, or leave it out to use the nearest tsconfig.json");
}

export function readCopyConverts(given: Given): CopyConverts | undefined {
  const copies: boolean | undefined = given.raw.kind === "text" ? booleanOf(given.raw.text) : undefined;
  if (copies !== undefined) return copies ? { mode: "always", directory: undefined } : { mode: "never" };
  const directory: string | undefined = readPath(given);
  return directory === undefined ? undefined : { mode: "always", directory };
}

function readAnchored(given: Given): Anchored | undefined {
  const { raw, label, origin }: Given = given;
  const text: string | undefined = readText(given)?.replaceAll("\\", "/");
  if (text === undefined) return undefined;
  if (raw.kind === "text" && /\p{Cc}/u.test(raw.text.trimEnd())) {
    const help: string = "use forward slashes: between double quotes, a backslash starts an escape such as \\n or \\t";
    return refuseSetting(origin, raw.place, `${label} has a control character: ${quoted(raw.text)}`, help);
  }
  return CWD_PREFIX.test(text)
    ? { text: text.replace(CWD_PREFIX, "") || ".", base: origin.cwd }
    : { text, base: origin.base };
}
