import type { Converter } from "../model/plan.js";
import { isIdentifier, localSymbol, slotRef, type TypeRef } from "../model/type-ref.js";
import { pascalCase } from "../model/words.js";
import type { FileNames } from "./file-names.js";
import { call, ifStatement, tryCatch } from "./layout.js";

// With `collect-errors`, each value that can fail is converted in a statement of its own, before anything is built.

export function collectsErrors({ mapping }: Converter): boolean {
  return mapping.options.collectErrors;
}

/** Gathers the statements of one function that go on after a failure. */
export class Collector {
  readonly #names: FileNames;
  readonly #locals: Set<string> = new Set();
  readonly #pending: string[] = [];
  #isStarted: boolean = false;

  constructor(names: FileNames) {
    this.#names = names;
  }

  /** Converts a value into a new variable, and returns that. Where it may stay unset, its type says so. */
  hold(label: string, type: TypeRef, code: string, mayStayUnset: boolean, condition?: string): string {
    const stem: string =
      pascalCase(label)
        .replace(/^\p{N}/u, "item$&")
        .replace(/^./u, (first) => first.toLowerCase()) || "field";
    let name: string = isIdentifier(stem) ? `${stem}Value` : "fieldValue";
    for (let count: number = 2; this.#locals.has(name); count++) name = name.replace(/\d*$/, String(count));
    this.#locals.add(name);
    const local: string = this.#names.value(localSymbol(name));
    const needsUndefined: boolean = mayStayUnset && type.parts.at(-1) !== "undefined";
    this.#pending.push(
      `let ${local}${mayStayUnset ? "" : "!"}: ${this.#names.type(slotRef(type, { nullable: false, undefinable: needsUndefined }))};`,
    );
    this.attempt(condition === undefined ? `${local} = ${code};` : ifStatement(condition, `${local} = ${code};`));
    return local;
  }

  attempt(statement: string): void {
    this.#pending.push(
      tryCatch([statement], `failed = ${call(this.#names.builtIn("addFailure"), "failed", "error")};`),
    );
  }

  /** Adds a statement that cannot fail, in its order among the others. */
  add(statement: string): void {
    this.#pending.push(statement);
  }

  /** Returns the statements since the last call, for a place that throws their failures itself. */
  take(): string[] {
    return this.#pending.splice(0);
  }

  /** Returns the statements since the last call, and one that throws their failures after `cleanUp`. */
  flush(cleanUp: readonly string[] = []): string[] {
    const statements: string[] = this.take();
    if (!statements.some((statement) => statement.startsWith("try "))) return statements;
    const start: string[] = this.#isStarted
      ? []
      : [`let failed: ${this.#names.builtInType("ConversionError")} | undefined;`];
    this.#isStarted = true;
    return [...start, ...statements, ifStatement("failed !== undefined", [...cleanUp, "throw failed;"].join("\n"))];
  }
}
