const HEADLINE = /^(?:\S.*? )??(error|warning) ([a-z-]+): /;

/** The severity and code of each diagnostic in what the command line printed. */
export function headlinesIn(text: string): { severity: string; code: string }[] {
  return text.split("\n").flatMap((line) => {
    const [, severity, code] = HEADLINE.exec(line) ?? [];
    return severity && code ? [{ severity, code }] : [];
  });
}

/** Drops the closing line, which is the last one unless that belongs to a diagnostic. */
export function withoutSummary(stderr: string): string {
  const lines = stderr.trimEnd().split("\n");
  const last = lines.at(-1) ?? "";
  if (/^\S/.test(last) && !HEADLINE.test(last)) lines.pop();
  const text = lines.join("\n").trimEnd();
  return text && `${text}\n`;
}

export function exitStatusFor(diagnostics: string): number {
  const errors = headlinesIn(diagnostics).filter(({ severity }) => severity === "error");
  if (errors.some(({ code }) => code === "bad-usage" || code === "bad-config")) return 2;
  return errors.length > 0 ? 1 : 0;
}
