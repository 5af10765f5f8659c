/** Values that are natural in a config and that YAML takes for its own syntax, each with an example in quotes. */
const NEEDS_QUOTES: readonly (readonly [RegExp, string])[] = [
  [/(?:[:,-] |[[{])@/, 'a value that starts with @, as in "@cwd/src"'],
  [/: -\s{0,80}(?:[,}#]|$)/, 'the dash: "-"'],
  [/(?<!["'][^"']{0,80})\{(?:From|To)\}/, 'a name that has braces, as in "{From}To{To}"'],
  [/(?:[:,-] |[[{])\*/, 'a value that starts with *, as in "*User"'],
  [/\w\[["'\]]/, `a type that has brackets, as in 'components["schemas"]["User"]'`],
];

/** What most likely mends a syntax error on `line`. */
export function syntaxRemedy(language: "JSON" | "YAML", reason: string, line: string): string {
  if (/escape|hexadecimal/.test(reason)) {
    return "write paths with forward slashes: between double quotes, a backslash starts an escape";
  }
  if (language === "JSON") return "check the commas, quotes and brackets up to here";
  if (/^ *\t/.test(line)) return "indent with spaces, not tabs";
  const found: string | undefined = NEEDS_QUOTES.find(([form]: readonly [RegExp, string]): boolean =>
    form.test(line),
  )?.[1];
  return found === undefined ? "check the indentation, quotes and brackets up to here" : `quote ${found}`;
}
