// What a build knows about which files each destination depends on. Paths have forward slashes.

export interface Dependencies {
  /** The project's own sources that the run has read and that do not bear on every destination, with their outlines. */
  readonly outlines: ReadonlyMap<string, string>;
  /** The imports of each file of the project's own that the compiler has loaded. */
  readonly imports: ReadonlyMap<string, Imports>;
  readonly destinations: readonly DestinationInputs[];
  /** The conversion functions that some mapping names, which keeps them from all others. */
  readonly reserved: readonly string[];
  readonly opening: Opening;
}

/** Gives the file that each specifier leads to. */
export type Imports = ReadonlyMap<string, string | undefined>;

/** How a whole build opened the project. A build of some mappings opens it alike, without the search. */
export interface Opening {
  /** For each name that was searched for, the files that have it. */
  readonly names: ReadonlyMap<string, ReadonlySet<string>>;
  /** The files of all models, mappers and functions. */
  readonly files: readonly string[];
  readonly roots: readonly string[];
  /** The roots that every program needs, since they bring in globals or packages. */
  readonly essential: ReadonlySet<string>;
}

export interface DestinationInputs {
  readonly path: string;
  /** The positions of its mappings in the config. */
  readonly mappings: readonly number[];
  /** The files of its mappers, and those that were searched for its models. It depends on them and on their imports. */
  readonly files: readonly string[];
  /** For each mapping, the files that another destination has to reach before it can call that converter. */
  readonly calledThrough: readonly (readonly string[])[];
  /** The project imports its output, which then has a part in the check of every other. */
  readonly isImported: boolean;
  /** The files of the classes that its sources extend. */
  readonly bases: readonly string[];
  /** The files of the classes for whose subclasses it looked among the other mappings. */
  readonly subclassed: readonly string[];
  /** The others rely on it, since it names a function or shows that an inherited entry fits. */
  readonly isAlwaysBuilt: boolean;
  readonly hasWarnings: boolean;
}

/** What planning has shown of how mappings bear on each other, apart from their calls. Destinations stand as paths. */
export interface Ties {
  readonly reserved: readonly string[];
  /** For each inherited entry, this has the first destination that it fits. */
  readonly witnesses: ReadonlySet<string>;
  readonly warned: ReadonlySet<string>;
  readonly subclassed: ReadonlyMap<string, readonly string[]>;
}
