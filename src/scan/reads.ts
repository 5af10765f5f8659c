import type { Project } from "../read/project/project.js";

/** What a run's settings were read from. */
export interface Reads {
  /** Files whose content counts, or whose appearing would. */
  readonly inputs: Set<string>;
  /** Each directory that was scanned, subdirectories included. */
  readonly directories: Set<string>;
  /** The project, if a scan has opened it. The build goes on with it, so that no file is listed or read twice. */
  project?: Project | undefined;
}

export function noReads(): Reads {
  return { inputs: new Set(), directories: new Set() };
}

/** Whether a file with this text has to be parsed in a search for mappers. */
export function mayHoldMapper(text: string): boolean {
  return /\bMapper\b/.test(text) && /\bsatisfies\b|["']datamapper["']/.test(text);
}
