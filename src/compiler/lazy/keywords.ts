const COMMENT: string = String.raw`//[^\n\r\u2028\u2029]*|/\*[^]*?\*/`;
const STRING: string = String.raw`"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'`;
const LINKING: string = "import|from|require|global|module";
const DECLARING: string = "export|namespace|declare|abstract|interface|type|class|function|enum|var|let|const";

const tokens = (keywords: string): RegExp =>
  new RegExp(`${COMMENT}|${STRING}|[{}/"'\`]|(?<![\\w$])(?:${keywords})(?![\\w$])`, "g");
const AMONG_STATEMENTS: RegExp = tokens(`${LINKING}|${DECLARING}`);
const IN_BODY: RegExp = tokens(LINKING);
const OPENING: RegExp = new RegExp(`(?:#!.*)?(?:\\s+|${COMMENT})*`, "y");
/** The text of a template, up to its end or its next placeholder. */
const TEMPLATE_TEXT: RegExp = /[^`\\$]*(?:(?:\\[^]|\$(?!\{))[^`\\$]*)*(?:`|\$\{)/y;
const REGULAR_EXPRESSION: RegExp = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y;
/** No value can end in one of these, so a slash after it is no division. */
const OPERATOR: RegExp = /[(,=:[&|?;{]$|=>$|(?<![\w$.#])return$/;
const LOOK_BACK: number = 200;

/** Steps from one keyword of a TypeScript text to the next, past comments, strings and regular expressions. */
export class Keywords {
  readonly text: string;
  /** The comments above the first statement. */
  readonly opening: string;
  /** The number of braces that are open. */
  depth: number = 0;
  /** Where the last keyword starts. */
  start: number = 0;
  /** Where the search for the next one starts. */
  position: number;
  /** It turns true where only a parser could tell how the text goes on. */
  isLost: boolean = false;
  /** Whether a comma stood at `commaDepth` between the last two keywords. */
  hasPassedComma: boolean = false;
  /** The fewest braces that were open between the last two keywords. */
  lowestDepth: number = 0;
  /** The depth at which each open placeholder of a template started. */
  readonly #placeholders: number[] = [];
  /** The last run of comments with only white space between them. */
  #comments: { start: number; end: number };

  constructor(text: string) {
    this.text = text;
    this.opening = this.match(OPENING, 0)?.[0] ?? "";
    this.position = this.opening.length;
    this.#comments = { start: 0, end: this.position };
  }

  /**
   * Returns undefined at the end of the text, and when it is lost. It stops at the keywords of declarations only outside
   * all braces and at `blockDepth`, and looks for commas only at `commaDepth`.
   */
  next(blockDepth: number | undefined, commaDepth: number | undefined): string | undefined {
    this.hasPassedComma = false;
    this.lowestDepth = this.depth;
    while (!this.isLost) {
      const pattern: RegExp = this.depth === 0 || this.depth === blockDepth ? AMONG_STATEMENTS : IN_BODY;
      const found: RegExpExecArray | null = this.match(pattern, this.position);
      if (this.depth === commaDepth) this.hasPassedComma ||= hasComma(this.text.slice(this.position, found?.index));
      if (found === null) {
        this.isLost = this.depth !== 0;
        break;
      }
      this.start = found.index;
      this.position = pattern.lastIndex;
      if (!this.#skip(found[0])) return found[0];
    }
    return undefined;
  }

  /** Runs a sticky or global pattern, by default from the last keyword. */
  match(pattern: RegExp, position: number = this.start): RegExpExecArray | null {
    pattern.lastIndex = position;
    return pattern.exec(this.text);
  }

  /** Returns where the white space and the comments before the last token start. It is exact outside all braces. */
  lead(): number {
    let start: number = this.start;
    while (start > this.#comments.end && /\s/.test(this.text.charAt(start - 1))) start--;
    return start === this.#comments.end ? this.#comments.start : start;
  }

  /** Returns false for a keyword. */
  #skip(token: string): boolean {
    const first: string = token.charAt(0);
    if (first === "{") this.depth++;
    else if (first === "}") this.#close();
    else if (first === "`") this.#skipTemplateText();
    else if (token === "/") this.#skipSlash();
    else if (first === '"' || first === "'") this.isLost = token.length === 1;
    else if (first !== "/") return false;
    else if (this.depth === 0) this.#comments = { start: this.lead(), end: this.position };
    return true;
  }

  #close(): void {
    this.lowestDepth = Math.min(this.lowestDepth, --this.depth);
    this.isLost = this.depth < 0;
    if (this.#placeholders.at(-1) !== this.depth) return;
    this.#placeholders.pop();
    this.#skipTemplateText();
  }

  #skipTemplateText(): void {
    const part: string | undefined = this.match(TEMPLATE_TEXT, this.position)?.[0];
    this.isLost = part === undefined;
    this.position += part?.length ?? 0;
    if (part?.endsWith("{")) this.#placeholders.push(this.depth++);
  }

  #skipSlash(): void {
    const expression: string | undefined = this.match(REGULAR_EXPRESSION)?.[0];
    // What does not end like a regular expression is a division.
    if (expression === undefined) return;
    const before: string = this.text.slice(Math.max(0, this.start - LOOK_BACK), this.start).trimEnd();
    // The operator might stand in a comment.
    const isPlain: boolean = !before.split("\n").at(-1)?.includes("//");
    this.isLost = !isPlain || !OPERATOR.test(before.slice(-"_return".length));
    this.position = this.start + expression.length;
  }
}

/** The commas between parameters do not count. */
function hasComma(code: string): boolean {
  return code.includes(",") && code.replace(/\([^()]*\)/g, "").includes(",");
}
