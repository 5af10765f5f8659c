import type { Diagnostic } from "../model/diagnostic.js";
import type { TextOf } from "./source-text.js";

/** Gives each diagnostic its `end` and its `fixes`. It loads the compiler only if a fix may lie in code. */
export async function withFixes(diagnostics: readonly Diagnostic[], textOf?: TextOf): Promise<Diagnostic[]> {
  if (diagnostics.length === 0) return [];
  const { fixAll, mayEditCode } = await import("./fix-all.js");
  if (!diagnostics.some(mayEditCode)) return fixAll(diagnostics, textOf, undefined);
  return (await import("./locate-fixes.js")).fixedDiagnostics(diagnostics, textOf);
}
