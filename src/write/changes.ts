import fs, { type Stats } from "node:fs";
import { STDOUT } from "../model/config.js";
import type { Diagnostic, Report } from "../model/diagnostic.js";
import { HEADER, isMarked, type OutputFile, withoutOrigin } from "../model/output.js";
import { followLinks } from "../support/links.js";
import { decodeText } from "../support/text-file.js";
import { cannotWrite, writeFailure } from "./failure.js";

export type FileStatus = "created" | "updated" | "unchanged" | "deleted";

/** To `write`, a file must also be writable. To `compare` works in a read-only checkout too. */
type Purpose = "write" | "compare";

/** What writing a file would do. */
export interface Change {
  readonly file: OutputFile;
  readonly status: FileStatus;
  /** Where the bytes go, with every symbolic link followed. */
  readonly realPath: string;
  /** Of the file that is there. */
  readonly mode?: number;
}

/** Compares the output with the disk, and reports each file that cannot or must not be written. Writes nothing. */
export function findChanges(files: readonly OutputFile[], report: Report, purpose: Purpose = "write"): Change[] {
  const changes: Map<string, Change> = new Map();
  for (const file of files) {
    if (file.path === STDOUT) continue;
    const found: Change | Diagnostic = inspect(file, purpose);
    if ("code" in found) {
      report(found);
      continue;
    }
    const rival: Change | undefined = changes.get(found.realPath);
    if (rival === undefined) changes.set(found.realPath, found);
    else if (rival.file.content !== file.content) {
      report({
        ...cannotWrite(file.path, "another output of this run goes to the same file"),
        details: [{ label: "other", text: rival.file.kind, place: { file: rival.file.path } }],
      });
    }
  }
  return [...changes.values()];
}

function inspect(file: OutputFile, purpose: Purpose): Change | Diagnostic {
  try {
    const realPath: string = followLinks(file.path);
    const stats: Stats | undefined = fs.statSync(realPath, { throwIfNoEntry: false });
    if (stats === undefined) return { file, realPath, status: "created" };
    if (!stats.isFile())
      return cannotWrite(file.path, `it is ${stats.isDirectory() ? "a directory" : "not a regular file"}`);
    const bytes: Buffer = fs.readFileSync(realPath);
    if (!mayReplace(file, decodeText(bytes))) return notGenerated(file);
    if (isCurrent(file, bytes.toString(), purpose)) return { file, realPath, status: "unchanged" };
    // A rename would replace a read-only file without asking.
    if (purpose === "write") fs.accessSync(realPath, fs.constants.W_OK);
    return { file, realPath, status: "updated", mode: stats.mode & 0o7777 };
  } catch (error: unknown) {
    return writeFailure(file.path, error);
  }
}

export function withLineFeeds(text: string): string {
  return text.replaceAll("\r\n", "\n");
}

/** Git may check a file out with CRLF, and that is no reason to touch it unless a formatter decides the line endings. */
function isCurrent({ content, unformatted, kind }: OutputFile, text: string, purpose: Purpose): boolean {
  // The same converters can come from a config, from flags or from `generate`, and are then not out of date.
  const [there, built] = [text, content].map((one) =>
    purpose === "compare" && kind === "converters" ? withoutOrigin(one) : one,
  );
  return unformatted === undefined ? withLineFeeds(there ?? "") === withLineFeeds(built ?? "") : there === built;
}

function mayReplace(file: OutputFile, text: string): boolean {
  const { kind, header, overwrite, content, unformatted = content }: OutputFile = file;
  if (kind === "source") return text === file.original;
  if (kind !== "plugin" || header !== undefined) return isMarked(file, text);
  return overwrite === true || [content, unformatted].map(withLineFeeds).includes(withLineFeeds(text));
}

function notGenerated({ path, kind, header, plugins }: OutputFile): Diagnostic {
  if (kind === "source") {
    const message: string = "this file is not overwritten, because it has changed since it was read";
    return { code: "not-generated", severity: "error", message, place: { file: path }, help: "run the command again" };
  }
  if (kind === "plugin") {
    const reason: string =
      header === undefined
        ? "its format has no comment that could mark it as generated"
        : `it does not start with "${header}"`;
    const help: string = `have the plug-in ${plugins?.join()} ${header === undefined ? "set overwrite: true on it" : "choose another path"}, or delete the file if you do not need it`;
    return {
      code: "not-generated",
      severity: "error",
      message: `this file is not overwritten, because ${reason}`,
      place: { file: path },
      help,
    };
  }
  const other: string = kind === "built-in" ? "another directory for the built-ins" : "another destination";
  return {
    code: "not-generated",
    severity: "error",
    message: `this file is not overwritten, because it does not start with "${HEADER}"`,
    place: { file: path },
    help: `choose ${other}, or delete the file if you do not need it`,
  };
}
