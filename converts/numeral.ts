/** The exact value of decimal text. `-0.0120` is `{ negative: true, digits: "12", exponent: -2 }`. */
export interface Numeral {
  readonly negative: boolean;
  /** Without leading or trailing zeros, so empty for zero. */
  readonly digits: string;
  /** The power of ten of the first digit. */
  readonly exponent: number;
}

const NUMERAL: RegExp = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;

/** Whether the text is decimal digits with an optional sign, fraction and exponent. */
export function isNumeral(text: string): boolean {
  return NUMERAL.test(text);
}

/** Takes apart text that passed {@link isNumeral}. */
export function parseNumeral(text: string): Numeral {
  const [mantissa = "", power = "0"]: string[] = text.replace(/^[+-]/, "").split(/[eE]/);
  const [whole = "", fraction = ""]: string[] = mantissa.split(".");
  const digits: string = whole + fraction;
  const first: number = digits.search(/[1-9]/);
  if (first < 0) return { negative: false, digits: "", exponent: 0 };
  let end: number = digits.length;
  while (digits[end - 1] === "0") end--;
  return {
    negative: text.startsWith("-"),
    digits: digits.slice(first, end),
    exponent: Number(power) + whole.length - first - 1,
  };
}

/** Whether two texts that passed {@link isNumeral} have exactly the same value. */
export function isSameNumeral(left: string, right: string): boolean {
  if (left === right) return true;
  const a: Numeral = parseNumeral(left);
  const b: Numeral = parseNumeral(right);
  return a.digits === b.digits && a.exponent === b.exponent && a.negative === b.negative;
}
