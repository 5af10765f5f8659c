import type { MappingDraft } from "../config/draft.js";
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
  /** The project, if a scan has opened it. The build goes on with it, so that no file is listed or read twice. */
  project?: Project | undefined;
  /** What the scan has found. */
  scan?: ScanRecord | undefined;
  readonly rescan?: Rescan | undefined;
}

export interface ScanRecord {
  /** The mappings that each file declares with `@datamapper` tags. */
  readonly tagged: ReadonlyMap<string, readonly MappingDraft[]>;
  /** The mappers of each file that the checker has had to look at. */
  readonly mappers: ReadonlyMap<string, readonly MappingDraft[]>;
  /** The roots of the program that it did so in, and those of them that bear on all others. */
  readonly roots: readonly string[];
  readonly essential: ReadonlySet<string>;
}

/** Lets a scan read only the `stale` files, and take the rest from an earlier scan of the same files. */
export interface Rescan {
  readonly earlier: ScanRecord;
  readonly stale: ReadonlySet<string>;
}

export function noReads(): Reads {
  return {};
}

/** False if a file with this text is sure to hold no mapper. An alias of `Mapper` can have any name. */
export function mayHoldMapper(text: string): boolean {
  return /\bsatisfies\b/.test(text) || (/\bMapper\b/.test(text) && /["']datamapper["']/.test(text));
}
