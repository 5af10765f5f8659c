export interface Stretch {
  readonly start: number;
  readonly end: number;
}

/** Returns only these stretches of a text, in order, with each position at the line and column that it has there. */
export function inPlace(text: string, stretches: readonly Stretch[]): string {
  let result: string = "";
  let position: number = 0;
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

/** Returns the stretches one after the other, for a file to which no message points. */
export function joined(text: string, stretches: readonly Stretch[]): string {
  return stretches.map(({ start, end }) => text.slice(start, end)).join("\n");
}
