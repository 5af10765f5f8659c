import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { type RunConfig, STDOUT } from "../model/config.js";
import { type Diagnostic, hasErrors, underPolicy } from "../model/diagnostic.js";
import type { OutputFile } from "../model/output.js";
import { observing } from "../support/disk.js";
import { PACKAGE_ROOT } from "../support/package-root.js";
import { Journal, type Observation, stillHold } from "./journal.js";
import { Store } from "./store.js";

/** What a build came to. Formatting, comparing and writing follow it in every run, replayed or not. */
export interface BuiltRun extends Pick<RunConfig, "formatter" | "cwd"> {
  readonly files: readonly OutputFile[];
  /** These have the severity that the `warnings` setting gives them. */
  readonly diagnostics: readonly Diagnostic[];
}

export function builtBy(config: RunConfig, files: readonly OutputFile[], found: readonly Diagnostic[]): BuiltRun {
  const diagnostics: Diagnostic[] = found.map((diagnostic) => underPolicy(diagnostic, config.warnings));
  return { files, diagnostics, formatter: config.formatter, cwd: config.cwd };
}

interface CacheEntry {
  readonly built: BuiltRun;
  readonly observations: readonly Observation[];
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
  readonly #journal: Journal = new Journal();

  /** `settings` is all that decides the build and does not come from the disk. Without it, the cache is off. */
  constructor(cwd: string, settings: object | undefined) {
    const store: Store | undefined = settings && Store.near(cwd);
    const version: string | undefined = store && runningVersion();
    this.#slot = store && version ? { store, key: JSON.stringify([cwd, settings]), version } : undefined;
  }

  /** Returns the last build, if the disk still gives every answer that it gave then. */
  replay(): BuiltRun | undefined {
    const text: string | undefined = this.#slot?.store.read(this.#slot.key, this.#slot.version);
    if (text === undefined) return undefined;
    const { built, observations }: CacheEntry = JSON.parse(text);
    return stillHold(observations, built.files) ? built : undefined;
  }

  /** Runs a part of the build, and notes what it reads. */
  record<T>(work: () => T): T {
    return this.#slot === undefined ? work() : observing(this.#journal, work);
  }

  /** Runs `deliver`, which writes or compares the files, and stores the build if that has no error either. */
  async storeAfter<T extends Pick<BuiltRun, "diagnostics">>(built: BuiltRun, deliver: () => Promise<T>): Promise<T> {
    const slot: CacheSlot | undefined = built.files.some(({ path }) => path === STDOUT) ? undefined : this.#slot;
    // This looks for the directories that the writing will make, so it comes first.
    const observations: Observation[] | undefined = slot && this.#journal.observations(built.files);
    const result: T = await deliver();
    if (observations !== undefined && !hasErrors(result.diagnostics))
      slot?.store.write(slot.key, slot.version, JSON.stringify({ built, observations } satisfies CacheEntry));
    return result;
  }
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
