/** An input on which two functions differ. The three values are source text. */
export interface Example {
  readonly input: string;
  readonly old: string;
  readonly new: string;
  /** The keys and indexes that lead to the first difference. */
  readonly path: readonly (string | number)[];
}

/** What came of running a function beside its replacement. `left` means that nothing has been shown. */
export interface Comparison {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  readonly status: "same" | "differs" | "left";
  readonly reason?: string | undefined;
  readonly example?: Example | undefined;
}
