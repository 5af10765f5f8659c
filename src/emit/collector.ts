import type { Converter } from "../model/plan.js";
import { builtInSymbol, localSymbol, plainRef, slotRef, type TypeRef } from "../model/type-ref.js";
import { type Code, js } from "./code.js";
import type { FileNames } from "./file-names.js";
import { call, ifStatement, lines, tryCatch } from "./layout.js";
import { variableStem } from "./names.js";

// With `collect-errors`, each value that can fail is converted in a statement of its own, before anything is built.

export function collectsErrors({ mapping }: Converter): boolean {
  return mapping.options.collectErrors;
}

/** Gathers the statements of one function that go on after a failure. */
export class Collector {
  readonly #names: FileNames;
  readonly #locals: Set<string> = new Set();
  readonly #pending: Code[] = [];
  #isStarted: boolean = false;
  #canFail: boolean = false;

  constructor(names: FileNames) {
    this.#names = names;
  }

  /** Converts a value into a new variable, and returns that. Where it may stay unset, its type says so. */
  hold(label: string, type: TypeRef, code: Code, mayStayUnset: boolean, condition?: Code): Code {
    const stem: string = `${variableStem(label)}Value`;
    let name: string = stem;
    for (let count: number = 2; this.#locals.has(name); count++) name = stem + count;
    this.#locals.add(name);
    const local: Code = this.#names.value(localSymbol(name));
    const needsUndefined: boolean = mayStayUnset && type.parts.at(-1) !== "undefined";
    this.#pending.push(
      js`let ${local}${mayStayUnset ? "" : "!"}: ${this.#names.type(slotRef(type, { nullable: false, undefinable: needsUndefined }))};`,
    );
    this.attempt(condition === undefined ? js`${local} = ${code};` : ifStatement(condition, js`${local} = ${code};`));
    return local;
  }

  attempt(statement: Code): void {
    this.#canFail = true;
    this.#pending.push(
      tryCatch([statement], js`failed = ${call(this.#names.builtIn("addFailure"), "failed", "error")};`),
    );
  }

  /** Adds a statement that cannot fail, in its order among the others. */
  add(statement: Code): void {
    this.#pending.push(statement);
  }

  /** Returns the statements since the last call, for a place that throws their failures itself. */
  take(): Code[] {
    this.#canFail = false;
    return this.#pending.splice(0);
  }

  /** Returns the statements since the last call, and one that throws their failures after `cleanUp`. */
  flush(cleanUp: readonly Code[] = []): Code[] {
    if (!this.#canFail) return this.take();
    const start: Code[] = this.#isStarted
      ? []
      : [js`let failed: ${this.#names.type(plainRef(builtInSymbol("ConversionError")))} | undefined;`];
    this.#isStarted = true;
    return [...start, ...this.take(), ifStatement("failed !== undefined", lines([...cleanUp, "throw failed;"]))];
  }
}
