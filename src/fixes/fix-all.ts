import type { Diagnostic } from "../model/diagnostic.js";
import type { Fix } from "../model/fix.js";
import type { Place } from "../model/place.js";
import type { PlacedRemedy } from "../model/remedy.js";
import { cached } from "../support/collections.js";
import { attempt } from "../support/disk.js";
import { endOfPlace } from "./ends.js";
import { type CodeEditors, type Proposal, proposalsFor } from "./proposals.js";
import { isCodeFile, readSourceText, type SourceText, type Splice, type TextOf } from "./source-text.js";

/** Without `code`, only configs are edited. */
export function fixAll(
  diagnostics: readonly Diagnostic[],
  textOf: TextOf | undefined,
  code: CodeEditors | undefined,
): Diagnostic[] {
  const sources: Map<string, SourceText | undefined> = new Map();
  const sourceOf = ({ file }: Place): SourceText | undefined =>
    cached(sources, file, () => readSourceText(file, textOf));
  const fixOf = ({ title, place, splices }: Proposal): Fix | [] => {
    const source: SourceText | undefined = sourceOf(place);
    const offset: number | undefined = source?.offsetOf(place);
    if (!source?.isEditable || offset === undefined) return [];
    const { file, shift } = source;
    // A file that is too deep to parse costs a diagnostic its fix, and no more.
    const edits = joined(attempt(() => splices(source, offset, code)) ?? [])
      .filter((splice) => source.slice(splice) !== splice.text)
      .map(({ start, end, text }) => ({ file, start: start + shift, end: end + shift, text }));
    return edits.length === 0 ? [] : { title, edits };
  };
  return diagnostics.map((diagnostic: Diagnostic): Diagnostic => {
    const { place } = diagnostic;
    const fixes: Map<string, Fix> = new Map();
    for (const fix of proposalsOf(diagnostic).flatMap(fixOf)) cached(fixes, JSON.stringify(fix.edits), () => fix);
    const end: Diagnostic["end"] = place?.line === undefined ? undefined : endOfPlace(place, sourceOf(place));
    return { ...diagnostic, ...(end && { end }), fixes: [...fixes.values()] };
  });
}

export function mayEditCode(diagnostic: Diagnostic): boolean {
  return proposalsOf(diagnostic).some(({ place }) => isCodeFile(place.file));
}

function proposalsOf({ remedies = [] }: Diagnostic): Proposal[] {
  return remedies.flatMap((remedy: PlacedRemedy) => (remedy.isTemplate ? [] : proposalsFor(remedy)));
}

/** Splices that touch become one, so that the order in which a tool applies them does not matter. */
function joined(splices: readonly Splice[]): Splice[] {
  const result: Splice[] = [];
  for (const splice of splices.toSorted((a, b) => a.start - b.start)) {
    const last: Splice | undefined = result.at(-1);
    if (last?.end === splice.start)
      result[result.length - 1] = { ...last, end: splice.end, text: last.text + splice.text };
    else result.push(splice);
  }
  return result;
}
