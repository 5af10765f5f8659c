import { groupBy } from "../../support/collections.js";
import { ts } from "../compiler.js";
import { isStandardFile } from "../standard.js";
import { inPlace, joined, type Stretch } from "./excerpt.js";
import { bareModule } from "./hooks/bare-module.js";
import { isModuleOnItsOwn } from "./hooks/bound-files.js";
import { type Contribution, NO_CONTRIBUTION, Part } from "./part.js";
import { type Skim, skim, type SkimmedImport, type SkimmedStatement } from "./skim.js";

const DECLARATION_FILE: RegExp = /\.d\.[cm]?ts$/;
/** JSX text and JavaScript's own ways to import are beyond a skim. */
const SKIMMED_FILE: RegExp = /\.[cm]?ts$/;

/** A source file whose declarations are parsed and bound when the checker first asks for them. */
export interface LazyFile {
  readonly text: string;
  /** The front is what the compiler gets in place of the file. It has the file's imports, and all that cannot wait. */
  readonly front: ts.SourceFile;
  /** This is a script that is never parsed as one file. */
  readonly isSplit: boolean;
  /** Returns the whole file if it is a module that can wait. Ask only once a program has taken the front. */
  module(): Part | undefined;
  /** Returns all that can wait: the module, or a script's statements, grouped by the global that they declare. */
  parts(): readonly Part[];
}

interface Original {
  readonly path: string;
  readonly text: string;
  readonly parsing: ts.CreateSourceFileOptions;
}

type PlacedStatement = SkimmedStatement & Stretch;

/** A file that `isWanted` is sure to be read, and is parsed at once. */
export function lazyFile(original: Original, isWanted: boolean): LazyFile {
  const { path, text }: Original = original;
  const skimmed: Skim | undefined =
    isWanted || !SKIMMED_FILE.test(path) ? undefined : skim(text, DECLARATION_FILE.test(path));
  if (skimmed === undefined) return parsedFile(original);
  return skimmed.kind === "module" ? skimmedModule(original, skimmed) : skimmedScript(original, skimmed);
}

/** Of a parsed module, at least the binding can wait. */
function parsedFile(original: Original): LazyFile {
  const front: ts.SourceFile = parse(original, original.text);
  const whole: Part = new Part(front, original.text, NO_CONTRIBUTION, () => front);
  const parts = (): Part[] => (isModuleOnItsOwn(front) ? [whole] : []);
  return { text: original.text, front, isSplit: false, module: () => parts()[0], parts };
}

function skimmedModule(
  original: Original,
  { opening, imports, added, augmented }: Skim & { kind: "module" },
): LazyFile {
  const { path, text, parsing }: Original = original;
  const blocks: string[] = augmented.map((name: string): string => `declare module ${JSON.stringify(name)} {}`);
  // The parser is needed for `/// <reference>` lines, and for a `.ts` file, to which a program may add an import of tslib.
  const front: ts.SourceFile =
    DECLARATION_FILE.test(path) && !opening.includes("///") && blocks.length === 0
      ? bareModule(path, parsing, imports)
      : parse(original, `${opening}\n${[...imports.map(importText), ...blocks].join("")}export {};`);
  const contribution: Contribution = {
    names: [],
    added: added.map(keyOf),
    augmented: augmented.map((name: string): string => `"${name}"`),
  };
  const whole: Part = new Part(front, text, contribution, () => parse(original, text));
  return { text, front, isSplit: false, module: () => whole, parts: () => [whole] };
}

function skimmedScript(original: Original, { opening, imports, statements }: Skim & { kind: "script" }): LazyFile {
  const { path, text }: Original = original;
  const excerpt = (stretches: readonly Stretch[]): string =>
    (isStandardFile(path) ? joined : inPlace)(text, opening, stretches);
  const placed: PlacedStatement[] = statements.map(({ name, added, start }, index): PlacedStatement => {
    return { name, added, start, end: statements[index + 1]?.start ?? text.length };
  });
  const groups: Map<string | undefined, PlacedStatement[]> = groupBy(placed, ({ name }) => name);
  const kept: PlacedStatement[] = groups.get(undefined) ?? [];
  groups.delete(undefined);
  // The compiler looks for no file where the script itself declares the module.
  const outside: SkimmedImport[] = imports.filter(({ specifier }) => !groups.has(`"${specifier}"`));
  // A script can import only inside an ambient module, so the front has one with a name that nobody can mean.
  const links: string = outside.length === 0 ? "" : `\ndeclare module "\\0" {${outside.map(importText).join("")}}`;
  const front: ts.SourceFile = parse(original, excerpt(kept) + links);
  const parts: Part[] = [...groups].map(([name = "", group]): Part => {
    const added: string[] = group.flatMap((statement) => statement.added).map(keyOf);
    return new Part(front, text, { names: [keyOf(name)], added, augmented: [] }, () => parse(original, excerpt(group)));
  });
  return { text, front, isSplit: true, module: () => undefined, parts: () => parts };
}

function parse({ path, parsing }: Original, text: string): ts.SourceFile {
  return ts.createSourceFile(path, text, parsing);
}

/** Returns the key that a name has in a table of symbols. */
function keyOf(name: string): string {
  return ts.escapeLeadingUnderscores(name).toString();
}

function importText({ specifier, form }: SkimmedImport): string {
  const quoted: string = JSON.stringify(specifier);
  if (form === "statement") return `import ${quoted};`;
  return form === "require" ? `import _ = require(${quoted});` : `type _ = import(${quoted});`;
}
