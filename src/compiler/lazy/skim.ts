// Finds what a file imports and declares several times faster than the parser. In any doubt, it leaves that to the parser.
import { Keywords } from "./keywords.js";

export interface SkimmedImport {
  readonly specifier: string;
  /** The form decides how the specifier resolves. */
  readonly form: "statement" | "require" | "type";
}

/** A top-level statement of a script. It runs from its leading comments to the next one's. */
export interface SkimmedStatement {
  readonly start: number;
  /** The global that it declares, with quotes for an ambient module. It is undefined if it may declare more. */
  name: string | undefined;
  /** Every name that a `global` block inside it declares, and perhaps some more. */
  readonly added: string[];
}

export type Skim = {
  /** The comments above the first statement, where references to other files stand. */
  readonly opening: string;
  readonly imports: readonly SkimmedImport[];
} & (
  | { readonly kind: "module"; readonly added: readonly string[]; readonly augmented: readonly string[] }
  | { readonly kind: "script"; readonly statements: readonly SkimmedStatement[] }
);

const SPECIFIER: string = String.raw`(?:"[^"\\\n]*"|'[^'\\\n]*')`;
const DECLARATION: RegExp = new RegExp(
  String.raw`(?:declare\s+)?(?:abstract\s+)?(interface|type|class|function|(?:const\s+)?enum|namespace|module|var|let|const)` +
    String.raw`\s+([\w$]+(?=[\s<({:;=.])|${SPECIFIER})`,
  "y",
);
const IMPORT_FORMS: readonly (readonly [SkimmedImport["form"], RegExp])[] = [
  ["statement", new RegExp(String.raw`(?:import|from)\s*(${SPECIFIER})`, "y")],
  ["require", new RegExp(String.raw`import\s+(?:type\s+)?[\w$]+\s*=\s*require\s*\(\s*(${SPECIFIER})\s*\)`, "y")],
  ["type", new RegExp(String.raw`import\s*\(\s*(${SPECIFIER})\s*\)`, "y")],
];
/** A comment, an escape or another form that the patterns above do not know may hide an import or an augmentation. */
const UNCLEAR: RegExp =
  /(?:import|export|from|global|module|require)\s*\/[/*]|(?:import|from)\s*["']|import\s*[(.]|require\s*\(\s*["'/]|export\s+as\b/y;
/** The keyword names a parameter or a namespace, or is part of a type. */
const NO_DECLARATION: RegExp = /\w+\s*[?:,.)]|abstract\s+new\b|declare\s+global\s*\{/y;
const MAY_LINK: RegExp = /(?:import|from|require|global|module)\s*[("'/.{]|export\s*(?:\/|as\b)/g;
const GLOBAL_BLOCK: RegExp = /global\s*\{/y;
const NAMED_MODULE: RegExp = /module\s*["']/y;
const EXPORTED_DECLARATION: RegExp = /export\s+(?!import\b|default\b|type\s*[{*])\w/y;

/**
 * Returns undefined for a file that has to be parsed: in doubt, and for one that is also a global namespace.
 * `isDeclaration` says that the file is a `.d.ts`.
 */
export function skim(text: string, isDeclaration: boolean): Skim | undefined {
  return text.includes("resolution-mode") ? undefined : new Skimmer(text, isDeclaration).run();
}

class Skimmer {
  readonly #keywords: Keywords;
  readonly #isDeclaration: boolean;
  readonly #imports: SkimmedImport[] = [];
  readonly #statements: SkimmedStatement[] = [];
  readonly #added: string[] = [];
  readonly #namedModules: string[] = [];
  #isModule: boolean = false;
  #hasInnerImport: boolean = false;
  /** Where the text next looks like an import or an augmentation, though that may be in a comment. */
  #nextLink: number = -1;
  /** It turns false if the statements of a script cannot be told apart. */
  #isSplit: boolean = true;
  /** The depth of the statements of the `global` block that is open. */
  #globalDepth: number | undefined;
  /** The depth of the variable statement that is open. */
  #variableDepth: number | undefined;

  constructor(text: string, isDeclaration: boolean) {
    this.#keywords = new Keywords(text);
    this.#isDeclaration = isDeclaration;
  }

  run(): Skim | undefined {
    const keywords: Keywords = this.#keywords;
    let word: string | undefined;
    do {
      word = keywords.next(this.#globalDepth, this.#variableDepth);
      if (keywords.isLost || !this.#leaveBlocks() || (word !== undefined && !this.#take(word))) return undefined;
    } while (word !== undefined && !this.#hasSeenAll());
    const shared = { opening: keywords.opening, imports: this.#imports };
    // The compiler does not follow an import that stands inside a block of a module.
    if (this.#isModule && this.#hasInnerImport) return undefined;
    if (this.#isModule) return { ...shared, kind: "module", added: this.#added, augmented: this.#namedModules };
    const isKnown: boolean = this.#isDeclaration && this.#isSplit && this.#statements[0]?.start === 0;
    return isKnown ? { ...shared, kind: "script", statements: this.#statements } : undefined;
  }

  /** Most modules have their imports at the top, and nothing below them that could matter. */
  #hasSeenAll(): boolean {
    const keywords: Keywords = this.#keywords;
    if (!this.#isModule || this.#globalDepth !== undefined || keywords.position <= this.#nextLink) return false;
    this.#nextLink = keywords.match(MAY_LINK, keywords.position)?.index ?? -1;
    return this.#nextLink < 0;
  }

  /** Like the methods below, it returns false in doubt. */
  #leaveBlocks(): boolean {
    const { hasPassedComma, lowestDepth }: Keywords = this.#keywords;
    // A comma may lead to a second variable.
    if (hasPassedComma) {
      if (this.#variableDepth !== 0) return false;
      this.#dropName();
    }
    if (lowestDepth < (this.#variableDepth ?? 0)) this.#variableDepth = undefined;
    if (lowestDepth < (this.#globalDepth ?? 0)) this.#globalDepth = undefined;
    return true;
  }

  #take(word: string): boolean {
    const keywords: Keywords = this.#keywords;
    const { text, start, depth }: Keywords = keywords;
    // A member can have any of these names, but `...import("x")` is an import.
    if (text[start - 1] === "." && text[start - 2] !== ".") return true;
    if ((word === "import" || word === "from") && this.#takeImport()) return true;
    if (depth === this.#globalDepth && (word === "import" || word === "export"))
      return keywords.match(EXPORTED_DECLARATION) !== null;
    if (keywords.match(UNCLEAR)) return false;
    if (word === "global" && keywords.match(GLOBAL_BLOCK)) return this.#enterGlobalBlock();
    if (word === "module" && keywords.match(NAMED_MODULE) && depth > 0) return false;
    if (depth === 0 && word === "export") this.#isModule = true;
    return depth === 0 || depth === this.#globalDepth ? this.#takeDeclaration() : true;
  }

  #takeImport(): boolean {
    const keywords: Keywords = this.#keywords;
    for (const [form, pattern] of IMPORT_FORMS) {
      const [whole, quoted = ""] = keywords.match(pattern) ?? [];
      // Outside a declaration file, `import("x")` may be a call, which resolves in another way.
      if (whole === undefined || (form === "type" && !this.#isDeclaration)) continue;
      if (form !== "type" && keywords.depth === 0) this.#isModule = true;
      if (form !== "type" && keywords.depth > 0) this.#hasInnerImport = true;
      this.#imports.push({ specifier: quoted.slice(1, -1), form });
      keywords.position = keywords.start + whole.length;
      return true;
    }
    return false;
  }

  #enterGlobalBlock(): boolean {
    const { depth }: Keywords = this.#keywords;
    // In a script, the block counts only inside an ambient module.
    if (depth === 0) this.#isSplit = false;
    if (this.#globalDepth !== undefined || depth > 1) return false;
    this.#globalDepth = depth + 1;
    // The brace is skipped, so that the block is not left before it has been entered.
    this.#keywords.position = this.#keywords.text.indexOf("{", this.#keywords.start) + 1;
    this.#keywords.depth++;
    return true;
  }

  #takeDeclaration(): boolean {
    const keywords: Keywords = this.#keywords;
    const [whole, keyword = "", name = ""] = keywords.match(DECLARATION) ?? [];
    if (whole === undefined) {
      if (keywords.match(NO_DECLARATION)) return true;
      this.#isSplit = false;
      return keywords.depth === 0 && keywords.match(NAMED_MODULE) === null;
    }
    const isQuoted: boolean = /^["']/.test(name);
    if (isQuoted) this.#namedModules.push(name.slice(1, -1));
    this.#variableDepth = /^(?:var|let|const)$/.test(keyword) ? keywords.depth : undefined;
    keywords.position = keywords.start + whole.length;
    if (keywords.depth > 0) {
      this.#added.push(name);
      this.#statements.at(-1)?.added.push(name);
      return !isQuoted;
    }
    const start: number = keywords.lead();
    if (start > 0 && !/[;}]/.test(keywords.text.charAt(start - 1))) this.#isSplit = false;
    // A pattern such as "*.svg" is not looked up by its name.
    const global: string | undefined = name.includes("*") ? undefined : isQuoted ? `"${name.slice(1, -1)}"` : name;
    this.#statements.push({ start, name: global, added: [] });
    return true;
  }

  #dropName(): void {
    const current: SkimmedStatement | undefined = this.#statements.at(-1);
    if (current !== undefined) current.name = undefined;
  }
}
