import type { DiskQuestion } from "../support/disk.js";

/** All that a run depends on, as plain data that survives JSON. */
export interface RunInputs {
  /** Each question that the run asked of the disk. One with two answers stands twice, and so never holds. */
  readonly observations: readonly Observation[];
  /** The run's own files. Writing them is no change. */
  readonly outputs: readonly string[];
  /** This takes time to work out. Without it, every change bears on every destination. */
  readonly dependencies?: Dependencies | undefined;
}

/** The answer is a listing, the digest of a file, a path or a kind of path. It is empty for what is missing. */
export type Observation = readonly [answer: string | readonly string[], ...question: DiskQuestion];

/** Which of the observed files each destination depends on. Paths have forward slashes. */
export interface Dependencies {
  /** The files that bear on every destination, such as globals and the sources of functions. */
  readonly shared: readonly string[];
  /** Those of `shared` that a mapping can read without importing them. */
  readonly unimported: readonly string[];
  readonly destinations: readonly DestinationInputs[];
  /** The names of the models that the run searched for. */
  readonly modelNames: readonly string[];
  /** For a source file, what decides its place in these lists. They hold only while an edit keeps that. */
  readonly outlines: Readonly<Record<string, string | undefined>>;
}

export interface DestinationInputs {
  readonly path: string;
  /** The positions of its mappings in the config. */
  readonly mappings: readonly number[];
  /** Where the code of each mapping lies, or would lie if it were not printed. */
  readonly locations: readonly string[];
  /** The files of its models, and all that they import. */
  readonly files: readonly string[];
  /** For each mapping, the files that another destination has to reach before it can call that converter. */
  readonly calledThrough: readonly (readonly string[])[];
  /** A function that one mapping names is kept from all others, so this destination takes part in every build. */
  readonly namesFunctions: boolean;
}
