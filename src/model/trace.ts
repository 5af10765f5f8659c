import { slashed } from "../support/paths.js";
import type { Place } from "./diagnostic.js";

/** The first line of the user's own that a trace names. Compiling keeps lines, but not columns. */
export function placeIn(trace: string, files: ReadonlySet<string>): Place | undefined {
  for (const frame of slashed(trace).split("\n")) {
    for (const file of files) {
      const line: string | undefined = /^\d+/.exec(frame.split(`${slashed(file)}:`)[1] ?? "")?.[0];
      if (line !== undefined) return { file, line: Number(line) };
    }
  }
  return undefined;
}
