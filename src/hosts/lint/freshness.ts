import { type Stats, statSync } from "node:fs";
import { resolve } from "node:path";
import { changesWorthARun } from "../../cli/watch/look.js";
import type { Observation, RunInputs } from "../../model/inputs.js";
import { groupBy } from "../../support/collections.js";
import { attempt } from "../../support/disk.js";
import { slashed } from "../../support/paths.js";

/** A file's times can be this coarse, so a younger file can change again and keep them. */
const CLOCK_GRAIN_MS: number = 2000;
/** To look at more paths than this for each file of a lint would cost more than the lint. */
const FEW_PATHS: number = 500;
const TRUSTED_MS: number = 1000;

/** Tells which inputs of a build have changed, cheaply enough to be asked for each linted file. */
export class Freshness {
  readonly #outputs: RunInputs["outputs"];
  readonly #byPath: Map<string, Observation[]>;
  /** The size and times that each path had when its answers last held. */
  readonly #stamps: Map<string, string | undefined> = new Map();
  readonly #askers: Set<string>;
  #lookedAt: number = performance.now();
  #changed: readonly string[] = [];

  /** `asker` is the file for which the build was made. */
  constructor({ observations, outputs }: RunInputs, asker: string) {
    this.#outputs = outputs;
    this.#byPath = groupBy(observations, ([, , path]) => path);
    this.#askers = new Set([asker]);
  }

  /** In a large project, one look serves the files of one lint for a second. A file that asks again starts a new lint. */
  changedPaths(asker: string, isUrgent: boolean): readonly string[] {
    const isTrusted: boolean =
      this.#byPath.size > FEW_PATHS && !this.#askers.has(asker) && performance.now() - this.#lookedAt < TRUSTED_MS;
    if (isUrgent || !isTrusted) {
      this.#changed = this.#look();
      this.#askers.clear();
      this.#lookedAt = performance.now();
    }
    this.#askers.add(asker);
    return this.#changed;
  }

  #look(): string[] {
    const stamps: Map<string, string | undefined> = new Map();
    const observations: Observation[] = [...this.#byPath].flatMap(([path, asked]): Observation[] => {
      const stamp: string | undefined = stampOf(path);
      // These two answers depend on more than the path that is asked.
      if (stamp !== undefined && stamp === this.#stamps.get(path))
        return asked.filter(([, topic]) => topic === "glob" || topic === "script");
      stamps.set(path, stamp);
      return asked;
    });
    const changed: string[] = changesWorthARun({ observations, outputs: this.#outputs }).map(({ path }) => path);
    for (const [path, stamp] of stamps) {
      const mayDiffer: boolean = changed.some((one) => one.startsWith(resolve(path)));
      this.#stamps.set(path, mayDiffer ? undefined : stamp);
    }
    return changed.map(slashed);
  }
}

/** It is undefined if the same stamp would prove nothing. */
function stampOf(path: string): string | undefined {
  const stats: Stats | undefined = attempt(() => statSync(path, { throwIfNoEntry: false }));
  if (stats === undefined) return "missing";
  const { ino, size, mtimeMs, ctimeMs }: Stats = stats;
  return Date.now() - ctimeMs < CLOCK_GRAIN_MS ? undefined : `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
}
