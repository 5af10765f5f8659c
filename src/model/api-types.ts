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
  readonly help: string;
}

export interface GenerateResult {
  /** Empty if a diagnostic is an error. */
  readonly files: GeneratedFile[];
  readonly diagnostics: PublicDiagnostic[];
}
