import { isNotError, trimText } from "./scalar.js";

type Hole = "string" | "number" | "bigint";

/** A bigint literal without its `n`. */
const BIGINT: RegExp = /^-?(?:0|[1-9]\d*|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i;

/** Checks text against the template literal type that has `holes` between its `texts`. */
export function stringToTemplate<T extends string>(text: string, texts: readonly string[], holes: readonly Hole[]): T {
  const trimmed: string = trimText(text);
  if (fitsTemplate(trimmed, texts, holes)) return trimmed as T;
  // The form itself may call for the spaces.
  if (trimmed !== text && fitsTemplate(text, texts, holes)) return text as T;
  const form: string = holes.map((hole: Hole, index: number): string => `\${${hole}}${texts[index + 1]}`).join("");
  throw isNotError(text, `of the form \`${texts[0]}${form}\``);
}

/**
 * Matches as TypeScript does, with no second try: a hole ends at the first occurrence of the text
 * after it, or after one character if another hole follows at once.
 */
export function fitsTemplate(text: string, texts: readonly string[], holes: readonly Hole[]): boolean {
  const prefix: string = texts[0] ?? "";
  if (holes.length === 0) return text === prefix;
  const suffix: string = texts[holes.length] ?? "";
  const limit: number = text.length - suffix.length;
  if (limit < prefix.length || !text.startsWith(prefix) || !text.endsWith(suffix)) return false;
  const last: number = holes.length - 1;
  let start: number = prefix.length;
  for (let index: number = 0; index < last; index++) {
    const delimiter: string = texts[index + 1] ?? "";
    const end: number = delimiter === "" ? start + 1 : text.indexOf(delimiter, start);
    if (end < 0 || end + delimiter.length > limit || !fitsHole(text.slice(start, end), holes[index])) return false;
    start = end + delimiter.length;
  }
  return fitsHole(text.slice(start, limit), holes[last]);
}

function fitsHole(text: string, hole: Hole | undefined): boolean {
  // `Number` reads blank text as 0.
  if (hole === "number") return text.trim() !== "" && Number.isFinite(Number(text));
  return hole !== "bigint" || BIGINT.test(text);
}
