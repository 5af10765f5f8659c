import type { Comparison } from "./comparison.js";
import type { Fix } from "./fix.js";

export interface GenerateOptions {
  /** The directory that the config's paths start from. Default: the working directory. */
  readonly cwd?: string | undefined;
  /** Whether the files are written as well as returned. Default: true. */
  readonly write?: boolean | undefined;
}

export interface GeneratedFile {
  /** Absolute, or `-` for that destination. */
  readonly path: string;
  readonly content: string;
}

/** A diagnostic as `generate` and `--json` give it. What does not apply is null, so every key is always there. */
export interface PublicDiagnostic {
  readonly code: string;
  readonly severity: "error" | "warning";
  readonly message: string;
  /** Relative to `cwd`, with forward slashes. */
  readonly file: string | null;
  readonly line: number | null;
  readonly column: number | null;
  readonly endLine: number | null;
  /** The column after the last character. */
  readonly endColumn: number | null;
  readonly help: string;
  /** The likeliest first. The `file` of an edit is relative to `cwd`. */
  readonly fixes: readonly Fix[];
}

export interface GenerateResult {
  /** Empty if a diagnostic is an error. */
  readonly files: GeneratedFile[];
  readonly diagnostics: PublicDiagnostic[];
}

export interface CompareOptions {
  /** A function as `file#name`, or a method as `file#Class.method`. Its parameters' types give the values. */
  readonly old: string;
  readonly new: string;
  /** The directory that the paths start from. Default: the working directory. */
  readonly cwd?: string | undefined;
  /** Default: the nearest tsconfig.json above the old function. */
  readonly tsconfig?: string | undefined;
}

export interface CompareResult {
  /** One comparison, with its `file` relative to `cwd`. Empty if a diagnostic is an error. */
  readonly comparisons: Comparison[];
  readonly diagnostics: PublicDiagnostic[];
}

export interface AdoptOptions {
  /** The files, directories or globs to search. Default: all of `cwd`. */
  readonly paths?: readonly string[] | undefined;
  /** The directory that the paths start from, and that may hold the config. Default: the working directory. */
  readonly cwd?: string | undefined;
  /** Default: that of the config, or else the nearest tsconfig.json above each file. */
  readonly tsconfig?: string | undefined;
  /** Whether the files are changed as well as returned. Default: false. */
  readonly write?: boolean | undefined;
}

export interface AdoptResult extends GenerateResult {
  /** One for each mapper that was found, with its `file` relative to `cwd`. */
  readonly comparisons: Comparison[];
}
