export interface Stretch {
  readonly start: number;
  readonly end: number;
}

/**
 * Returns the comments that open a text and these stretches of it, each at the line and column that it has there. An
 * empty statement keeps the opening from becoming the comment of a later declaration.
 */
export function inPlace(text: string, opening: string, stretches: readonly Stretch[]): string {
  let result: string = stretches[0]?.start === 0 ? "" : `${opening};`;
  let position: number = result.length;
  for (const { start, end } of stretches) {
    let lines: number = 0;
    for (let next: number = text.indexOf("\n", position); next >= 0 && next < start; lines++) {
      position = next + 1;
      next = text.indexOf("\n", position);
    }
    result += "\n".repeat(lines) + " ".repeat(start - position) + text.slice(start, end);
    position = end;
  }
  return result;
}

/** Returns the same without the blanks, for a file to which no message points. */
export function joined(text: string, opening: string, stretches: readonly Stretch[]): string {
  return [`${opening};`, ...stretches.map(({ start, end }) => text.slice(Math.max(start, opening.length), end))].join(
    "\n",
  );
}
