/** Replaces a range of a file's text. Offsets count UTF-16 units from 0, and a byte order mark is one of them. */
export interface FixEdit {
  readonly file: string;
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** One way to mend a diagnostic. Its edits are in order, never touch each other, and all refer to the unedited text. */
export interface Fix {
  readonly title: string;
  readonly edits: readonly FixEdit[];
}
