import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { type RunConfig, STDOUT } from "../model/config.js";
import { type Diagnostic, hasErrors, underPolicy } from "../model/diagnostic.js";
import type { Observation, RunInputs } from "../model/inputs.js";
import { type Coverage, isGeneratedText, type OutputFile } from "../model/output.js";
import { observing } from "../support/disk.js";
import { PACKAGE_ROOT } from "../support/package-root.js";
import { isTypeScriptFile } from "../support/paths.js";
import { changesIn, type InputChange } from "./changes.js";
import { Recorder } from "./recorder.js";
import { Store } from "./store.js";

const SETTINGS: RegExp = /\.(?:json|gitignore)$/;
const CONVERTER_PARAMETER: RegExp = /\(\s*_?from\b/;

/** What a build came to. Formatting, comparing and writing follow it in every run, replayed or not. */
export interface BuiltRun extends Pick<RunConfig, "formatter" | "cwd"> {
  readonly files: readonly OutputFile[];
  readonly coverage?: Coverage | undefined;
  /** These have the severity that the `warnings` setting gives them. */
  readonly diagnostics: readonly Diagnostic[];
}

export function builtBy(
  config: RunConfig,
  files: readonly OutputFile[],
  found: readonly Diagnostic[],
  coverage?: Coverage,
): BuiltRun {
  const diagnostics: Diagnostic[] = found.map((diagnostic) => underPolicy(diagnostic, config.warnings));
  return { files, diagnostics, formatter: config.formatter, cwd: config.cwd, coverage };
}

interface CacheEntry {
  readonly built: BuiltRun;
  readonly inputs: RunInputs;
}

/** The stored build, where the disk no longer gives every answer that it gave then. */
export interface EditedRun {
  readonly files: readonly OutputFile[];
  /** What the build has left for a later one, packed. */
  readonly memory: string;
  readonly changes: readonly InputChange[];
}

interface CacheSlot {
  readonly store: Store;
  readonly key: string;
  readonly version: string;
}

/** Remembers the last build of one command in one directory. */
export class RunCache {
  /** It is undefined if the cache is not to be used, and then nothing is replayed or stored. */
  readonly #slot: CacheSlot | undefined;
  #recorder: Recorder | undefined;
  #replayed: readonly Observation[] = [];
  #edited: (EditedRun & Pick<CacheEntry, "inputs">) | undefined;
  /** The outputs of the builds that this one has taken files from. */
  #earlierOutputs: readonly string[] = [];

  /** `settings` is all that decides the build and does not come from the disk. Without it, the cache is off. */
  constructor(cwd: string, settings: object | undefined) {
    const store: Store | undefined = settings && Store.near(cwd);
    const version: string | undefined = store && runningVersion();
    this.#slot = store && version ? { store, key: JSON.stringify([cwd, settings]), version } : undefined;
    this.#recorder = this.#slot && new Recorder();
  }

  /** Returns one that records a run's inputs, and neither replays nor stores. */
  static recording(cwd: string): RunCache {
    const cache: RunCache = new RunCache(cwd, undefined);
    cache.#recorder = new Recorder();
    return cache;
  }

  /** Returns the last build, if the disk still gives every answer that it gave then. */
  replay(): BuiltRun | undefined {
    const text: string | undefined = this.#slot?.store.read(this.#slot.key, this.#slot.version);
    if (text === undefined) return undefined;
    const lineEnd: number = text.indexOf("\n");
    const [memory, { built, inputs }]: [string, CacheEntry] = [text.slice(0, lineEnd), JSON.parse(text.slice(lineEnd))];
    const changes: InputChange[] = [];
    for (const change of changesIn(inputs)) {
      // Only a whole build can follow, so the other questions need not be asked.
      if (memory === "" || change.topic !== "bytes") return undefined;
      changes.push(change);
    }
    if (changes.length === 0) {
      this.#replayed = inputs.observations;
      return built;
    }
    this.#edited = { files: built.files, memory, changes, inputs };
    return undefined;
  }

  /** After a replay that found only edited files, this returns the build that a part of the work can be taken from. */
  edited(): EditedRun | undefined {
    return this.#edited;
  }

  /** Makes the inputs of that build count for this one too, which keeps the destinations that it left out. */
  keepEarlierInputs(): void {
    if (this.#edited === undefined) return;
    const { inputs, changes } = this.#edited;
    const replaced: Set<string> = new Set([...changes.map(({ path }) => path), ...inputs.outputs]);
    for (const observation of inputs.observations) {
      const [, topic, path] = observation;
      if (topic !== "bytes" || !replaced.has(resolve(path))) this.#recorder?.keep(observation);
    }
    this.#earlierOutputs = inputs.outputs;
  }

  /** Runs a part of the build, and notes what it reads. */
  record<T>(work: () => T): T {
    return this.#recorder === undefined ? work() : observing(this.#recorder, work);
  }

  observations(): Observation[] {
    return [...this.#replayed, ...(this.#recorder?.observations() ?? [])];
  }

  /** Runs `deliver`, which writes or compares the files, and stores the build if that has no error either. */
  async storeAfter<T extends Pick<BuiltRun, "diagnostics">>(
    built: BuiltRun,
    deliver: () => Promise<T>,
    memory: () => Promise<string | undefined>,
  ): Promise<T> {
    const result: T = await deliver();
    const isPrinted: boolean = built.files.some(({ path }) => path === STDOUT);
    if (this.#slot === undefined || !this.#recorder?.isComplete || isPrinted || hasErrors(result.diagnostics))
      return result;
    // Each destination must stay missing or generated. A file of the user's there would be a new input.
    for (const { kind, path } of built.files)
      if (kind !== "plugin") this.#recorder.answered(["bytes", path], undefined);
    const own: string[] = built.files.filter(isPassedOver).map(({ path }) => resolve(path));
    const outputs: string[] = [...new Set([...own, ...this.#earlierOutputs])];
    const entry: CacheEntry = { built, inputs: { observations: this.observations(), outputs } };
    this.#slot.store.write(this.#slot.key, this.#slot.version, `${(await memory()) ?? ""}\n${JSON.stringify(entry)}`);
    return result;
  }
}

/** Whether the searches for models and functions ignore the file. They do not ignore a plug-in's settings or converters. */
function isPassedOver({ kind, path, content }: OutputFile): boolean {
  if (kind !== "plugin") return true;
  return isTypeScriptFile(path) ? isGeneratedText(content) && !CONVERTER_PARAMETER.test(content) : !SETTINGS.test(path);
}

/** Two installs from git can have one version number, so the build leaves a digest of its code. */
function runningVersion(): string | undefined {
  try {
    const compiler: string = createRequire(import.meta.url).resolve("@ts-morph/common/package.json");
    const parts: string[] = [join(PACKAGE_ROOT, "dist", "build-id"), compiler].map((path) =>
      readFileSync(path, "utf8"),
    );
    return JSON.stringify([PACKAGE_ROOT, process.version, ...parts]);
  } catch {
    return undefined;
  }
}
