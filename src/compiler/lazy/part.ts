import type { ts } from "../compiler.js";
import { boundLike } from "./hooks.js";

/** A module, or some statements of a script, that is parsed and bound when it is first needed. */
export class Part {
  /** The globals that its top-level statements declare. */
  readonly names: readonly string[];
  /** The globals that its `global` blocks may declare. */
  readonly added: readonly string[];
  readonly #front: ts.SourceFile;
  readonly #parse: () => ts.SourceFile;
  #file: ts.SourceFile | undefined;

  constructor(front: ts.SourceFile, names: readonly string[], added: readonly string[], parse: () => ts.SourceFile) {
    this.#front = front;
    this.names = names;
    this.added = added;
    this.#parse = parse;
  }

  load(options: ts.CompilerOptions): ts.SourceFile {
    return boundLike(this.#front, (this.#file ??= this.#parse()), options);
  }
}
