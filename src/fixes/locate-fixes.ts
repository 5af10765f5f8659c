import type { Diagnostic } from "../model/diagnostic.js";
import { fixAll } from "./fix-all.js";
import { CODE_EDITOR } from "./mapper-edits.js";
import { tagEdits } from "./model-tags.js";
import type { TextOf } from "./source-text.js";

/** Gives each diagnostic its `end` and its `fixes`. `textOf` gives unsaved text, and any other is read from the disk. */
export function fixedDiagnostics(diagnostics: readonly Diagnostic[], textOf?: TextOf): Diagnostic[] {
  return fixAll(diagnostics, textOf, { settings: CODE_EDITOR, tagEdits });
}
