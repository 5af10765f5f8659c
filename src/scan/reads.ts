import type { Raw } from "../config/raw.js";
import type { Diagnostic } from "../model/diagnostic.js";
import type { Project } from "../read/project/project.js";

/** What a config file came to. */
export interface ConfigValue {
  readonly file: string;
  /** It is undefined if the file could not be parsed or run. */
  readonly raw: Raw | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

/** What has been read for a run's settings, and need not be read again. */
export interface Reads {
  /** The config, if it has been run already. */
  readonly config?: ConfigValue | undefined;
  /** If it is set, a scan looks for mappings in these files alone. */
  readonly onlyScanned?: ReadonlySet<string> | undefined;
  /** The project, if a scan has opened it. The build goes on with it, so that no file is listed or read twice. */
  project?: Project | undefined;
}

export function noReads(): Reads {
  return {};
}

/** False if a file with this text is sure to hold no mapper. An alias of `Mapper` can have any name. */
export function mayHoldMapper(text: string): boolean {
  return /\bsatisfies\b/.test(text) || (/\bMapper\b/.test(text) && /["']datamapper["']/.test(text));
}
