/** How to run one formatter's command line. */
export interface Formatter {
  readonly packageName: string;
  /** The key of its script in the package's `bin`. */
  readonly command: string;
  /** The files that it looks for, in a directory and those above. */
  readonly settings: readonly string[];
  /** A config file that changes no default. */
  readonly emptyConfig: string;
  /** They make it rewrite the files that follow, and pass over those that it ignores or does not know. */
  readonly flags: readonly string[];
  /** Where a user would run it to check the file. That decides which ignore files and configs it finds. */
  homeOf(file: string, cwd: string): string;
  /** Writes a relative path so that it stands for that file alone. */
  argumentFor(path: string): string;
}
