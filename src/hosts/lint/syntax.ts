import { syntaxErrorsOf } from "../../compiler/internals.js";
import { messageOf, placeAt } from "../../compiler/types.js";
import type { Diagnostic } from "../../model/diagnostic.js";
import { parseAlone } from "../../read/project/outline.js";

/** Returns the first syntax error. Most linters stop at one themselves, but some parsers pass over it. */
export function syntaxErrorOfText(path: string, text: string): Diagnostic | undefined {
  const [error] = syntaxErrorsOf(parseAlone(path, text));
  if (error === undefined) return undefined;
  const message: string = `cannot read this file: syntax error: ${messageOf(error)}`;
  return {
    code: "broken-source",
    severity: "error",
    message,
    place: placeAt(error.file, error.start),
    help: "mend the error",
  };
}
