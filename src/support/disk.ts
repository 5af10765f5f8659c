// All that a build learns from the disk, it asks here. That lets the cache and a watch tell whether the answers still hold.
import { AsyncLocalStorage } from "node:async_hooks";
import fs, { type Dirent, type Stats } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve, sep } from "node:path";
import { compareText, lazy } from "./collections.js";

export type PathKind = "file" | "directory" | "other";

export interface DirectoryEntry {
  readonly name: string;
  /** For a link, this is the kind of its target. */
  readonly kind: PathKind | undefined;
  readonly isLink: boolean;
}

/** Most runs have no glob, and need not wait for this package. */
export const globbing: () => typeof import("tinyglobby") = lazy(() => createRequire(import.meta.url)("tinyglobby"));

/** Each answers for a path that is missing or unreadable too, and never throws. */
const QUESTIONS = {
  bytes: readBytes,
  /** This asks for the bytes of generated code that the build has used, where old output would otherwise not count. */
  usedOutput: readBytes,
  kind: (path: string): PathKind | undefined => kindIn(attempt(() => fs.statSync(path, { throwIfNoEntry: false }))),
  entries: (directory: string): DirectoryEntry[] =>
    (attempt(() => fs.readdirSync(directory, { withFileTypes: true })) ?? [])
      .map((entry: Dirent): DirectoryEntry => entryIn(directory, entry))
      .sort((left, right) => compareText(left.name, right.name)),
  realPath: (path: string): string => attempt(() => fs.realpathSync.native(path)) ?? path,
  glob: (base: string, pattern: string): string[] => {
    const ignore: string[] = pattern.includes("node_modules") ? [] : ["**/node_modules/**"];
    return globbing().globSync(pattern, { cwd: base, absolute: true, ignore }).sort(compareText);
  },
  script: (importer: string, specifier: string): string | undefined =>
    attempt(() => createRequire(importer).resolve(specifier)),
} as const;

type Questions = typeof QUESTIONS;

/** What is asked, of which path, and for some questions with which pattern or specifier. */
export type DiskQuestion = readonly [topic: keyof Questions, path: string, detail?: string];
export type DiskAnswer = ReturnType<Questions[keyof Questions]>;

export interface DiskObserver {
  answered(question: DiskQuestion, answer: DiskAnswer): void;
  /** The run depends on something that cannot be asked again, such as a pipe or the environment. */
  lostTrack(): void;
}

const observers: AsyncLocalStorage<DiskObserver | undefined> = new AsyncLocalStorage();

/** Tells the observer of each question that `work` asks, and of none that other work asks meanwhile. */
export function observing<T>(observer: DiskObserver | undefined, work: () => T): T {
  return observers.run(observer, work);
}

/** For code that has to read in its own way, and reports that itself. */
export function diskObserver(): DiskObserver | undefined {
  return observers.getStore();
}

/** Answers without telling an observer. */
export function answerTo([topic, path, detail = ""]: DiskQuestion): DiskAnswer {
  const unsaved: UnsavedFile | undefined = unsavedFiles.getStore();
  return (unsaved && answerFrom(unsaved, topic, resolve(path))) ?? QUESTIONS[topic](path, detail);
}

interface UnsavedFile {
  readonly path: string;
  readonly bytes: Buffer;
}

const unsavedFiles: AsyncLocalStorage<UnsavedFile> = new AsyncLocalStorage();

/** Answers the questions of `work` as if the file had been saved with this text. Only a glob misses a new file. */
export function asIfSaved<T>(path: string, text: string, work: () => T): T {
  return unsavedFiles.run({ path: resolve(path), bytes: Buffer.from(text) }, work);
}

/** For code that reads in its own way. */
export function unsavedBytesOf(path: string): Buffer | undefined {
  const unsaved: UnsavedFile | undefined = unsavedFiles.getStore();
  return unsaved?.path === resolve(path) ? unsaved.bytes : undefined;
}

/** Returns undefined where the unsaved file makes no difference. */
function answerFrom({ path, bytes }: UnsavedFile, topic: keyof Questions, asked: string): DiskAnswer {
  if (asked === path) return topic === "kind" ? "file" : topic === "bytes" ? bytes : undefined;
  if (!path.startsWith(asked + sep)) return undefined;
  if (topic !== "entries") return topic === "kind" ? "directory" : undefined;
  const [name = "", ...below]: string[] = path.slice(asked.length + 1).split(sep);
  const entries: DirectoryEntry[] = QUESTIONS.entries(asked);
  if (entries.some((entry) => entry.name === name)) return entries;
  entries.push({ name, kind: below.length > 0 ? "directory" : "file", isLink: false });
  return entries.sort((left, right) => compareText(left.name, right.name));
}

export function bytesOf(path: string): Buffer | undefined {
  return askDisk("bytes", path);
}

export function kindOfPath(path: string): PathKind | undefined {
  return askDisk("kind", path);
}

/** Returns the entries in the order of their names. */
export function entriesOfDirectory(directory: string): DirectoryEntry[] {
  return askDisk("entries", directory);
}

export function realPathOf(path: string): string {
  return askDisk("realPath", path);
}

/** Returns absolute paths, in order. It enters node_modules only if the pattern names that. */
export function filesMatching(pattern: string, base: string): string[] {
  return askDisk("glob", base, pattern);
}

/** The directory below which all matches of the pattern lie. */
export function globRoot(pattern: string, base: string): string {
  return resolve(base, pattern.replace(/[^/]*[*?{[(!].*$/, ""));
}

/** Makes a file that other code has read an input of the run. */
export function noteInput(path: string): void {
  if (diskObserver() !== undefined) bytesOf(path);
}

/** Returns the file that Node would load for a `require` in the importer. */
export function requiredFile(specifier: string, importer: string): string | undefined {
  return askDisk("script", importer, specifier);
}

export function askDisk<Topic extends keyof Questions>(
  ...question: [topic: Topic, path: string, detail?: string]
): ReturnType<Questions[Topic]> {
  const answer: DiskAnswer = answerTo(question);
  observers.getStore()?.answered(question, answer);
  return answer as ReturnType<Questions[Topic]>;
}

function readBytes(path: string): Buffer | undefined {
  return attempt(() => fs.readFileSync(path));
}

function entryIn(directory: string, entry: Dirent): DirectoryEntry {
  const isLink: boolean = entry.isSymbolicLink();
  return { name: entry.name, kind: isLink ? QUESTIONS.kind(join(directory, entry.name)) : kindIn(entry), isLink };
}

function kindIn(stats: Stats | Dirent | undefined): PathKind | undefined {
  return stats && (stats.isFile() ? "file" : stats.isDirectory() ? "directory" : "other");
}

/** Returns the start of a file, and tells no observer. It is empty if the file cannot be read. */
export function startOfFile(path: string, length: number): string {
  const descriptor: number | undefined = attempt(() => fs.openSync(path, "r"));
  if (descriptor === undefined) return "";
  const bytes: Buffer = Buffer.allocUnsafe(length);
  const size: number = attempt(() => fs.readSync(descriptor, bytes)) ?? 0;
  fs.closeSync(descriptor);
  return bytes.toString("utf8", 0, size);
}

/** Returns what is equal for two paths of one file, whatever their links and letter case. It tells no observer. */
export function identityOfFile(path: string): string | undefined {
  return attempt(() => fs.realpathSync.native(path));
}

/** Any path can vanish between two calls. */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
