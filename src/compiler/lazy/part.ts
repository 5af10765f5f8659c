import type { ts } from "../compiler.js";
import { boundLike } from "./hooks/bound-files.js";

/** What a part adds to the rest of a program. Each name is a key of the checker's table of globals. */
export interface Contribution {
  /** The globals that its top-level statements declare. */
  readonly names: readonly string[];
  /** The globals that its `global` blocks may declare. */
  readonly added: readonly string[];
  /** The modules that it augments. */
  readonly augmented: readonly string[];
}

export const NO_CONTRIBUTION: Contribution = { names: [], added: [], augmented: [] };

/** A module, or some statements of a script, that is parsed and bound when it is first needed. */
export class Part {
  readonly contribution: Contribution;
  /** The text of the whole file. */
  readonly text: string;
  readonly #front: ts.SourceFile;
  readonly #parse: () => ts.SourceFile;
  #file: ts.SourceFile | undefined;

  constructor(front: ts.SourceFile, text: string, contribution: Contribution, parse: () => ts.SourceFile) {
    this.#front = front;
    this.text = text;
    this.contribution = contribution;
    this.#parse = parse;
  }

  load(options: ts.CompilerOptions): ts.SourceFile {
    return boundLike(this.#front, (this.#file ??= this.#parse()), options);
  }
}

export function keysOf({ contribution: { names, added, augmented } }: Part): string[] {
  return [...names, ...added, ...augmented];
}
