import { cached, groupBy, lazy } from "../../support/lazy.js";
import { ts } from "../compiler.js";
import { boundLike, isModuleOnItsOwn } from "./hooks.js";
import { type Skim, skim, type SkimmedImport } from "./skim.js";

const DECLARATION_FILE: RegExp = /\.d\.[cm]?ts$/;
/** JSX text and JavaScript's own ways to import are beyond a skim. */
const SKIMMED_FILE: RegExp = /\.[cm]?ts$/;

interface Stretch {
  readonly name: string | undefined;
  readonly start: number;
  readonly end: number;
}

/** A source file whose declarations are parsed and bound when the checker first asks for them. */
export class LazyFile {
  readonly text: string;
  /** What the compiler gets in place of the file. It has the file's imports, and all that cannot wait. */
  readonly front: ts.SourceFile;
  /** It is set for a module that nothing but an import can reach. */
  readonly #module: (() => ts.SourceFile) | undefined;
  /** The statements of a script that can wait, by the global that they declare. */
  readonly #globals: ReadonlyMap<string, readonly Stretch[]> = new Map();
  readonly #pieces: Map<string, ts.SourceFile> = new Map();
  readonly #lineStarts: () => readonly number[] = lazy(() => lineStartsOf(this.text));
  readonly #parse: (text: string) => ts.SourceFile;

  /** A file that `isWanted` is sure to be read, and is parsed at once. */
  constructor(path: string, text: string, parsing: ts.CreateSourceFileOptions, isWanted: boolean) {
    this.text = text;
    this.#parse = (part: string): ts.SourceFile => ts.createSourceFile(path, part, parsing);
    const skimmed: Skim | undefined =
      isWanted || !SKIMMED_FILE.test(path) ? undefined : skim(text, DECLARATION_FILE.test(path));
    if (skimmed === undefined) {
      const whole: ts.SourceFile = this.#parse(text);
      this.front = whole;
      this.#module = (): ts.SourceFile => whole;
    } else if (skimmed.kind === "module") {
      this.front = this.#parse(`${referencesIn(skimmed.opening)}${skimmed.imports.map(importText).join("")}export {};`);
      this.#module = lazy(() => this.#parse(text));
    } else {
      const stretches: Stretch[] = skimmed.statements.map(({ name, start }, index, all): Stretch => {
        return { name, start, end: all[index + 1]?.start ?? text.length };
      });
      const waiting: Stretch[] = stretches.filter(({ name }) => name !== undefined);
      this.#globals = groupBy(waiting, ({ name = "" }) => ts.escapeLeadingUnderscores(name).toString());
      this.front = this.#parse(this.#frontOfScript(skimmed, stretches));
    }
  }

  /** Whether the checker can start without the file. This is known once a program has taken the front. */
  isModule(): boolean {
    return this.#module !== undefined && isModuleOnItsOwn(this.front);
  }

  /** For a script, this is what could not wait. */
  parsed(options: ts.CompilerOptions): ts.SourceFile {
    return this.isModule() ? boundLike(this.front, this.#module?.() ?? this.front, options) : this.front;
  }

  globalNames(): Iterable<string> {
    return this.#globals.keys();
  }

  /** Returns the statements that declare a global, as a file in which they have the lines that they have in this one. */
  piece(name: string, options: ts.CompilerOptions): ts.SourceFile {
    const piece: ts.SourceFile = cached(this.#pieces, name, () =>
      this.#parse(this.#only(this.#globals.get(name) ?? [])),
    );
    return boundLike(this.front, piece, options);
  }

  #frontOfScript({ opening, imports }: Skim, stretches: readonly Stretch[]): string {
    const kept: Stretch[] = stretches.filter(({ name }) => name === undefined);
    const references: Stretch[] = kept[0]?.start === 0 ? [] : [{ name: undefined, start: 0, end: opening.length }];
    // The compiler looks for no file where the script itself declares the module.
    const outside = imports.filter(({ specifier }) => !this.#globals.has(`"${specifier}"`));
    const links: string = outside.length === 0 ? "" : `\ndeclare module "\\0" {${outside.map(importText).join("")}}`;
    return this.#only([...references, ...kept]) + links;
  }

  /** Returns the text with all else blanked, so that each position keeps its line and column. */
  #only(stretches: readonly Stretch[]): string {
    const starts: readonly number[] = this.#lineStarts();
    let [result, line, position]: [string, number, number] = ["", 0, 0];
    for (const { start, end } of stretches) {
      const first: number = lineAt(starts, start);
      result += "\n".repeat(first - line) + " ".repeat(start - Math.max(position, starts[first] ?? 0));
      result += this.text.slice(start, end);
      [line, position] = [lineAt(starts, end), end];
    }
    return result;
  }
}

function referencesIn(opening: string): string {
  return opening.includes("///") ? `${opening}\n` : "";
}

function importText({ specifier, form }: SkimmedImport): string {
  const quoted: string = JSON.stringify(specifier);
  if (form === "statement") return `import ${quoted};`;
  return form === "require" ? `import _ = require(${quoted});` : `type _ = import(${quoted});`;
}

function lineAt(starts: readonly number[], position: number): number {
  let [low, high]: [number, number] = [0, starts.length - 1];
  while (low < high) {
    const middle: number = (low + high + 1) >> 1;
    if ((starts[middle] ?? 0) <= position) low = middle;
    else high = middle - 1;
  }
  return low;
}

function lineStartsOf(text: string): number[] {
  const starts: number[] = [0];
  for (let end: number = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) starts.push(end + 1);
  return starts;
}
