import type { Comparison } from "../model/comparison.js";
import { printable } from "./text.js";

/** A comparison for people, as whole lines. Its `file` is printed as it is given. */
export function comparisonText({ name, file, line, status, reason, example }: Comparison): string {
  const lines: string[] = [
    `${file}:${line} ${name}: ${status}${reason === undefined ? "" : `: ${reason}`}`,
    ...(example ? [`  input: ${example.input}`, `  old:   ${example.old}`, `  new:   ${example.new}`] : []),
  ];
  return lines.map((text: string): string => `${printable(text)}\n`).join("");
}
