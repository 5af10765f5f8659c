// Finds what a file imports and declares several times faster than the parser. In any doubt, it leaves that to the parser.

export interface SkimmedImport {
  readonly specifier: string;
  /** The form decides how the specifier resolves. */
  readonly form: "statement" | "require" | "type";
  readonly position: number;
}

/** A top-level statement of a script. It runs from its leading comments to the next one's. */
export interface SkimmedStatement {
  readonly start: number;
  /** The global that it declares, with quotes for an ambient module. It is undefined if it may declare more. */
  name: string | undefined;
}

export type Skim = {
  /** The comments above the first statement, where references to other files stand. */
  readonly opening: string;
  readonly imports: readonly SkimmedImport[];
} & (
  | /** A module that adds nothing to the globals or to another module. */ { readonly kind: "module" }
  | { readonly kind: "script"; readonly statements: readonly SkimmedStatement[] }
);

const COMMENT: string = String.raw`//[^\n\r\u2028\u2029]*|/\*[^]*?\*/`;
const STRING: string = String.raw`"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'`;
/** A template whose placeholders hold no braces, comments or further templates. */
const TEMPLATE: string =
  "`(?:[^`\\\\$]|\\\\[^]|\\$(?!\\{)|\\$\\{(?:[^`'\"{}/(]|\\((?![\"'\\s])|\"[^\"\\\\\\n]*\"|'[^'\\\\\\n]*')*\\})*`";
const SPECIFIER: string = String.raw`(?:"[^"\\\n]*"|'[^'\\\n]*')`;
const KEYWORD: string =
  "import|export|from|require|global|module|namespace|declare|abstract|interface|type|class|function|enum|var|let|const";

const TOKEN: RegExp = new RegExp(`${COMMENT}|${STRING}|${TEMPLATE}|[{}/"'\`]|(?<![\\w$])(?:${KEYWORD})(?![\\w$])`, "g");
const OPENING: RegExp = new RegExp(`^(?:#!.*)?(?:\\s+|${COMMENT})*`);
const DECLARATION: RegExp = new RegExp(
  String.raw`(?:declare\s+)?(?:abstract\s+)?(interface|type|class|function|(?:const\s+)?enum|namespace|module|var|let|const)` +
    String.raw`\s+([\w$]+(?=[\s<({:;=.])|${SPECIFIER})`,
  "y",
);
const FOLLOWING: Readonly<Record<SkimmedImport["form"], RegExp>> = {
  statement: new RegExp(String.raw`(?:import|from)\s*(${SPECIFIER})`, "y"),
  require: new RegExp(String.raw`import\s+(?:type\s+)?[\w$]+\s*=\s*require\s*\(\s*(${SPECIFIER})\s*\)`, "y"),
  type: new RegExp(String.raw`import\s*\(\s*(${SPECIFIER})\s*\)`, "y"),
};
/** After one of the words that matter, this is a comment, an escape or a form that the patterns above do not know. */
const UNCLEAR: RegExp = /(?:import|from|global|module|require)\s*\/[/*]|(?:import|from)\s*["']|import\s*[(.]/y;
const REQUIRE: RegExp = /require\s*\(\s*["'/]/y;
const AUGMENTATION: RegExp = /global\s*\{|module\s*["']/y;
const GLOBAL_EXPORT: RegExp = /export\s+as\b/y;

/** `isDeclaration` says that the file is a `.d.ts`. It returns undefined for a file that has to be parsed. */
export function skim(text: string, isDeclaration: boolean): Skim | undefined {
  if (text.includes("resolution-mode")) return undefined;
  return new Skimmer(text, isDeclaration).run();
}

class Skimmer {
  readonly #text: string;
  readonly #isDeclaration: boolean;
  readonly #imports: SkimmedImport[] = [];
  readonly #statements: SkimmedStatement[] = [];
  #depth: number = 0;
  #isModule: boolean = false;
  #augments: boolean = false;
  #isInVariable: boolean = false;
  /** It turns false at a statement whose start is not certain. */
  #isSplit: boolean = true;
  /** The last run of comments with only white space between them. */
  #comments: { start: number; end: number } = { start: 0, end: 0 };

  constructor(text: string, isDeclaration: boolean) {
    this.#text = text;
    this.#isDeclaration = isDeclaration;
  }

  run(): Skim | undefined {
    const text: string = this.#text;
    const opening: string = OPENING.exec(text)?.[0] ?? "";
    this.#comments = { start: 0, end: opening.length };
    for (let position: number | undefined = opening.length; position < text.length;) {
      TOKEN.lastIndex = position;
      const token: RegExpExecArray | null = TOKEN.exec(text);
      const start: number = token?.index ?? text.length;
      // A comma may lead to a second variable.
      if (this.#isInVariable && this.#depth === 0 && text.slice(position, start).includes(",")) this.#dropName();
      position = token === null ? start : this.#take(token[0], start);
      if (position === undefined) return undefined;
    }
    if (this.#depth !== 0) return undefined;
    const imports: readonly SkimmedImport[] = this.#imports;
    if (this.#isModule) return this.#augments ? undefined : { kind: "module", opening, imports };
    const isKnown: boolean = this.#isDeclaration && this.#isSplit && this.#statements[0]?.start === 0;
    return isKnown ? { kind: "script", opening, imports, statements: this.#statements } : undefined;
  }

  /** Returns where to go on, or undefined in doubt. */
  #take(token: string, position: number): number | undefined {
    const end: number = position + token.length;
    switch (token[0]) {
      case "{":
        this.#depth++;
        return end;
      case "}":
        return --this.#depth < 0 ? undefined : end;
      case "/":
        // A lone slash may open a regular expression, which can hold anything.
        if (token.length === 1) return undefined;
        if (this.#depth === 0) this.#comments = { start: this.#leadOf(position), end };
        return end;
      case '"':
      case "'":
      case "`":
        return token.length === 1 ? undefined : end;
      default:
        return this.#takeWord(token, position);
    }
  }

  #takeWord(word: string, position: number): number | undefined {
    const end: number = position + word.length;
    if (word === "import" || word === "export" || word === "from") return this.#takeLink(word, position);
    if (word === "require") return this.#at(REQUIRE, position) || this.#at(UNCLEAR, position) ? undefined : end;
    if (word === "global" || word === "module") {
      if (this.#at(UNCLEAR, position)) return undefined;
      if (this.#at(AUGMENTATION, position)) {
        this.#augments = true;
        this.#dropName();
      }
    }
    return this.#depth === 0 ? this.#takeStatement(position, end) : end;
  }

  #takeLink(word: string, position: number): number | undefined {
    if (this.#text[position - 1] === "." || this.#at(GLOBAL_EXPORT, position)) {
      // A member may have any of these names, but `...import("x")` is an import.
      return word === "from" ? position + word.length : undefined;
    }
    for (const form of ["statement", "require", "type"] as const) {
      const found: RegExpExecArray | null = this.#at(FOLLOWING[form], position);
      if (found === null) continue;
      // Outside a declaration file, this may be a call, which resolves in another way.
      if (form === "type" && !this.#isDeclaration) return undefined;
      if (form !== "type" && this.#depth === 0) this.#isModule = true;
      this.#imports.push({ specifier: found[1]?.slice(1, -1) ?? "", form, position });
      return position + found[0].length;
    }
    if (this.#at(UNCLEAR, position)) return undefined;
    // `import A = B.C` does not make a module.
    if (word === "export" && this.#depth === 0) this.#isModule = true;
    if (word === "import" && this.#depth === 0) this.#isSplit = false;
    return position + word.length;
  }

  #takeStatement(position: number, end: number): number {
    const [found, keyword = "", name = ""] = this.#at(DECLARATION, position) ?? [];
    if (found === undefined) {
      // Such a word can also name a parameter or a type's member.
      if (!/^\s*[?:,)]/.test(this.#text.slice(end, end + 8))) this.#isSplit = false;
      return end;
    }
    const start: number = this.#leadOf(position);
    if (start > 0 && !/[;}]/.test(this.#text.charAt(start - 1))) this.#isSplit = false;
    const isQuoted: boolean = /^["']/.test(name);
    if (isQuoted) this.#augments = true;
    this.#isInVariable = /^(?:var|let|const)$/.test(keyword);
    const global: string = isQuoted ? `"${name.slice(1, -1)}"` : name;
    // A pattern such as "*.svg" is not looked up by its name.
    this.#statements.push({ start, name: name.includes("*") ? undefined : global });
    return position + found.length;
  }

  #dropName(): void {
    const current: SkimmedStatement | undefined = this.#statements.at(-1);
    if (current !== undefined) current.name = undefined;
  }

  /** Returns where the white space and the comments before the position start. */
  #leadOf(position: number): number {
    let start: number = position;
    while (start > this.#comments.end && /\s/.test(this.#text.charAt(start - 1))) start--;
    return start === this.#comments.end ? this.#comments.start : start;
  }

  #at(pattern: RegExp, position: number): RegExpExecArray | null {
    pattern.lastIndex = position;
    return pattern.exec(this.#text);
  }
}
