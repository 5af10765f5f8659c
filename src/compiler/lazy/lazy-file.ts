import { groupBy } from "../../support/lazy.js";
import { ts } from "../compiler.js";
import { isStandardFile } from "../standard.js";
import { inPlace, joined, type Stretch } from "./excerpt.js";
import { isModuleOnItsOwn, withImports } from "./hooks.js";
import { type Contribution, NO_CONTRIBUTION, Part } from "./part.js";
import { type Skim, skim, type SkimmedImport, type SkimmedStatement } from "./skim.js";

const DECLARATION_FILE: RegExp = /\.d\.[cm]?ts$/;
/** JSX text and JavaScript's own ways to import are beyond a skim. */
const SKIMMED_FILE: RegExp = /\.[cm]?ts$/;

/** A source file whose declarations are parsed and bound when the checker first asks for them. */
export class LazyFile {
  readonly text: string;
  /** What the compiler gets in place of the file. It has the file's imports, and all that cannot wait. */
  readonly front: ts.SourceFile;
  /** The statements of a script that can wait, grouped by the global that they declare. */
  readonly #statements: readonly Part[] = [];
  readonly #whole: Part | undefined;
  readonly #isSkimmed: boolean;

  /** A file that `isWanted` is sure to be read, and is parsed at once. */
  constructor(path: string, text: string, parsing: ts.CreateSourceFileOptions, isWanted: boolean) {
    const parse = (part: string): ts.SourceFile => ts.createSourceFile(path, part, parsing);
    const isDeclaration: boolean = DECLARATION_FILE.test(path);
    const skimmed: Skim | undefined = isWanted || !SKIMMED_FILE.test(path) ? undefined : skim(text, isDeclaration);
    this.text = text;
    this.#isSkimmed = skimmed !== undefined;
    if (skimmed === undefined) {
      this.front = parse(text);
      this.#whole = new Part(this.front, text, NO_CONTRIBUTION, () => this.front);
    } else if (skimmed.kind === "module") {
      const { opening, imports, added, augmented } = skimmed;
      const blocks: string[] = augmented.map((name: string): string => `declare module ${JSON.stringify(name)} {}`);
      // The program adds imports of its own to a file that is compiled, and only the parser reads references.
      this.front =
        isDeclaration && !opening.includes("///") && blocks.length === 0
          ? withImports(path, parsing, imports)
          : parse(`${opening}\n${[...imports.map(importText), ...blocks].join("")}export {};`);
      const contribution: Contribution = {
        names: [],
        added: added.map(keyOf),
        augmented: augmented.map((name) => `"${name}"`),
      };
      this.#whole = new Part(this.front, text, contribution, () => parse(text));
    } else {
      const excerpt = (stretches: readonly Stretch[]): string =>
        (isStandardFile(path) ? joined : inPlace)(text, skimmed.opening, stretches);
      const groups: Map<string | undefined, Placed[]> = groupBy(placed(skimmed.statements, text), ({ name }) => name);
      const kept: Placed[] = groups.get(undefined) ?? [];
      groups.delete(undefined);
      // The compiler looks for no file where the script itself declares the module.
      const outside: SkimmedImport[] = skimmed.imports.filter(({ specifier }) => !groups.has(`"${specifier}"`));
      const links: string = outside.length === 0 ? "" : `\ndeclare module "\\0" {${outside.map(importText).join("")}}`;
      this.front = parse(excerpt(kept) + links);
      this.#statements = [...groups].map(([name = "", group]): Part => {
        const added: string[] = group.flatMap((statement) => statement.added).map(keyOf);
        return new Part(this.front, text, { names: [keyOf(name)], added, augmented: [] }, () => parse(excerpt(group)));
      });
    }
  }

  /** Returns the file if it is a module that can wait. This is known once a program has taken the front. */
  module(): Part | undefined {
    return this.#isSkimmed || isModuleOnItsOwn(this.front) ? this.#whole : undefined;
  }

  /** Whether this is a script that is never parsed as one file. */
  isSplit(): boolean {
    return this.#statements.length > 0;
  }

  /** Returns all that can wait. */
  parts(): readonly Part[] {
    const module: Part | undefined = this.module();
    return module === undefined ? this.#statements : [module];
  }
}

type Placed = SkimmedStatement & Stretch;

function placed(statements: readonly SkimmedStatement[], text: string): Placed[] {
  return statements.map(({ name, added, start }, index): Placed => {
    return { name, added, start, end: statements[index + 1]?.start ?? text.length };
  });
}

function keyOf(name: string): string {
  return ts.escapeLeadingUnderscores(name).toString();
}

function importText({ specifier, form }: SkimmedImport): string {
  const quoted: string = JSON.stringify(specifier);
  if (form === "statement") return `import ${quoted};`;
  return form === "require" ? `import _ = require(${quoted});` : `type _ = import(${quoted});`;
}
