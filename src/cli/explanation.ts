import picocolors from "picocolors";
import type { Explanation } from "../model/explanation.js";
import { type Colours, printable } from "./text.js";

/** One aligned table for each converter. */
export function formatExplanations(explanations: readonly Explanation[], colour: boolean): string {
  const colours: Colours = picocolors.createColors(colour);
  return explanations.map((explanation) => `${sectionOf(explanation, colours).join("\n")}\n`).join("\n");
}

function sectionOf(explanation: Explanation, { bold, dim, yellow }: Colours): string[] {
  const { converter, from, to, fields, unusedSourceFields, roundTripLosses, roundTripFunctions } = explanation;
  const { hiddenFields = [], handedHiddenFields = [] } = explanation;
  const [head = "", ...rows] = aligned([
    [to, from, "can throw", "rule"],
    ...fields.map(({ target, source, throws, rule }) => [target, source, throws ? "yes" : "", rule]),
  ]);
  const lines: string[] = [`${bold(converter)}: ${printable(`${from} -> ${to}`)}`, dim(head), ...rows];
  if (unusedSourceFields.length > 0)
    lines.push("", `  ${yellow(`Unused in ${printable(from)}:`)} ${printable(unusedSourceFields.join(", "))}`);
  if (hiddenFields.length > 0) lines.push("", `  ${yellow("Hidden:")} ${printable(hiddenFields.join(", "))}`);
  for (const handed of handedHiddenFields)
    lines.push(`  ${yellow(`${printable(handed.function)} is handed`)} ${printable(handed.fields.join(", "))}`);
  const unchecked: string | undefined =
    roundTripFunctions && `these functions, which are not checked: ${printable(roundTripFunctions.join(", "))}`;
  if (roundTripLosses?.length === 0)
    lines.push(
      "",
      unchecked === undefined
        ? "  A round trip loses nothing."
        : `  A round trip can lose something only in ${unchecked}`,
    );
  if (roundTripLosses?.length) {
    lines.push(
      "",
      `  ${yellow("A round trip loses:")}`,
      ...aligned(roundTripLosses.map(({ field, reason }) => [field, reason])).map((line) => `  ${line}`),
      ...(unchecked === undefined ? [] : [`  It can lose more in ${unchecked}`]),
    );
  }
  return lines;
}

function aligned(cells: readonly (readonly string[])[]): string[] {
  const rows: string[][] = cells.map((row) => row.map(printable));
  const widthOf = (column: number): number => rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0);
  const widths: number[] = (rows[0] ?? []).map((_, column) => widthOf(column));
  return rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  ")}`.trimEnd());
}
