/** What a run's settings were read from, for `--watch`. */
export interface Reads {
  /** Files whose content counts, or whose appearing would. */
  readonly inputs: Set<string>;
  /** Each directory that was scanned, subdirectories included. */
  readonly directories: Set<string>;
}

export function noReads(): Reads {
  return { inputs: new Set(), directories: new Set() };
}
