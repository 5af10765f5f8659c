import type { Diagnostic, Place } from "../model/diagnostic.js";
import type { SourceText } from "./source-text.js";
import { partAt } from "./written.js";
import { yamlTreeOf } from "./yaml-tree.js";

/** A string, a name, or a tag up to the end of its line or comment. One token is not worth loading the compiler. */
export const TOKEN: RegExp = /^(?:(["'`])(?:\\.|(?!\1).)*\1|#?[\p{ID_Continue}$]+|@(?:(?!\s*\*+\/).)*)/u;

/** Where the thing at a place ends. That is the end of the line if no name or value starts there. */
export function endOfPlace(place: Place, source: SourceText | undefined): Diagnostic["end"] {
  const { line, column = 1 } = place;
  if (line === undefined) return undefined;
  const start: number | undefined = source?.offsetOf(place);
  if (source === undefined || start === undefined || start >= source.lineEnd(start)) return { line, column };
  const rest: string = source.text.slice(start, source.lineEnd(start)).trimEnd();
  const token: string = (place.column === undefined ? undefined : TOKEN.exec(rest)?.[0]) ?? rest;
  return source.positionOf((source.isCode ? undefined : endOfValue(source, start)) ?? start + token.length);
}

function endOfValue(source: SourceText, start: number): number | undefined {
  const part = partAt(
    yamlTreeOf(source).roots,
    start,
    ({ key, value }) => key?.start === start || value.start === start,
  )?.part;
  return (part?.key?.start === start ? part.key : part?.value)?.end;
}
