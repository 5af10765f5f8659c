import { isIdentifier } from "../../model/type-ref.js";

/** How a file is written, so that what is added to it looks like the rest. */
export interface CodeStyle {
  readonly quote: '"' | "'";
  readonly semicolon: ";" | "";
  readonly indent: string;
  readonly lineEnd: "\n" | "\r\n";
  readonly width: number;
}

export function styleOf(text: string): CodeStyle {
  const quote: string | undefined = /\bfrom (["'])/.exec(text)?.[1] ?? /["']/.exec(text)?.[0];
  const longest: number = text.split("\n").reduce((most, line) => Math.max(most, line.length), 0);
  return {
    quote: quote === "'" ? "'" : '"',
    semicolon: /;\s*$/m.test(text) ? ";" : "",
    indent: /^(\t| {2,4})[^\s*]/m.exec(text)?.[1] ?? "  ",
    lineEnd: /^[^\n]*\r\n/.test(text) ? "\r\n" : "\n",
    width: longest <= 80 ? 80 : longest <= 100 ? 100 : 120,
  };
}

/** Takes the other kind of quote where that saves escapes. */
export function stringLiteral(value: string, { quote }: Pick<CodeStyle, "quote">): string {
  const other: string = quote === '"' ? "'" : '"';
  const mark: string = value.includes(quote) && !value.includes(other) ? other : quote;
  const escaped: string = JSON.stringify(value).slice(1, -1).replaceAll('\\"', '"').replaceAll(mark, `\\${mark}`);
  return mark + escaped + mark;
}

export function keyText(key: string, style: CodeStyle): string {
  return isIdentifier(key) ? key : stringLiteral(key, style);
}

export function indented(text: string, indent: string): string {
  return text.replace(/^(?=.)/gm, indent);
}
