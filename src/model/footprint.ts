import type { ReadMapping } from "./reading.js";

/** Which files a run's mappings depend on. */
export interface Footprint {
  readonly mappings: readonly MappingFootprint[];
  /** The files that bear on every mapping: ambient declarations and the sources of functions. */
  readonly shared: readonly string[];
  importsOf(file: string): Iterable<string>;
  /** Whether the compiler read the file. */
  isLoaded(file: string): boolean;
  namesFunctions(file: string): boolean;
  /** Whether the file still has the imports, the model names and the named functions that it had in the run. */
  keepsOutline(file: string): boolean;
}

export interface MappingFootprint {
  readonly read: Pick<ReadMapping, "config" | "destination" | "location">;
  /** The files that were searched for its models. */
  readonly files: readonly string[];
  /** Where its two types are declared. Another mapping can use its converter only if it reaches these. */
  readonly declaredIn: readonly string[];
}
