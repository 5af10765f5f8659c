import type { DiskQuestion } from "../support/disk.js";

/** All that a run depends on, as plain data that survives JSON. */
export interface RunInputs {
  /** Each question that the run asked of the disk. One with two answers stands twice, and so never holds. */
  readonly observations: readonly Observation[];
  /** The run's own files. Writing them is no change. */
  readonly outputs: readonly string[];
}

/** The answer is a listing, the digest of a file, a path or a kind of path. It is empty for what is missing. */
export type Observation = readonly [answer: string | readonly string[], ...question: DiskQuestion];
