import { diagnosticKey, type Diagnostic, underPolicy } from "../../model/diagnostic.js";
import type { Converter } from "../../model/plan.js";
import { problemsIn, stepsOf } from "../../model/walk.js";
import { listWords } from "../../model/words.js";
import { cached, lazy } from "../../support/collections.js";
import { inMapperWords } from "../messages/wording.js";
import { reachableFrom } from "./graph.js";

const MOST_NAMED_MAPPINGS: number = 4;

/** The diagnostics of the planned converters. One about a nested model names the mappings that need it. */
export function diagnosticsOf(
  planned: readonly Converter[],
  find: (converter: Converter) => Diagnostic[] = carriedDiagnostics,
): Diagnostic[] {
  const found: Map<Converter, Diagnostic[]> = new Map(planned.map((converter) => [converter, find(converter)]));
  const ownDiagnostics = (converter: Converter): Diagnostic[] => found.get(converter) ?? [];
  const roots: Converter[] = planned.filter(({ role }) => role === "root");

  const ofRoots: Set<string> = new Set(roots.flatMap(ownDiagnostics).map(diagnosticKey));
  const users = lazy((): Map<Converter, Converter[]> => {
    const byConverter: Map<Converter, Converter[]> = new Map();
    for (const root of roots)
      for (const reached of reachableFrom([root])) cached(byConverter, reached, (): Converter[] => []).push(root);
    return byConverter;
  });
  return planned.flatMap((converter: Converter): Diagnostic[] =>
    ownDiagnostics(converter).map((diagnostic) =>
      inMapperWords(
        ofRoots.has(diagnosticKey(diagnostic))
          ? diagnostic
          : naming(diagnostic, users().get(converter) ?? [], roots.length === 1),
        converter,
      ),
    ),
  );
}

function carriedDiagnostics(converter: Converter): Diagnostic[] {
  const all: Diagnostic[] = [...problemsIn(stepsOf(converter)), ...converter.diagnostics].map((diagnostic) =>
    // A guess is a warning while planning, so that the setting cannot change which conversion is chosen.
    diagnostic.code === "guessed" ? underPolicy(diagnostic, converter.mapping.options.guesses) : diagnostic,
  );
  const isWarning = ({ severity }: Diagnostic): number => Number(severity === "warning");
  const lineOf = ({ place }: Diagnostic): number =>
    place?.file === converter.to.file ? (place?.line ?? 0) : Number.MAX_SAFE_INTEGER;
  return all.sort((a, b) => isWarning(a) - isWarning(b) || lineOf(a) - lineOf(b));
}

function naming(diagnostic: Diagnostic, roots: readonly Converter[], isOnlyMapping: boolean): Diagnostic {
  const { message, code } = diagnostic;
  const isNamed = ({ from, to }: Converter): boolean =>
    [from, to].filter(({ label }) => message.includes(label)).length >= (isOnlyMapping ? 1 : 2);
  if (code === "limit" || roots.every(isNamed)) return diagnostic;
  const names: string[] = [...new Set(roots.map(({ from, to }) => `${from.label} -> ${to.label}`))];
  return { ...diagnostic, message: `${message} (needed by ${listWords(names, "and", MOST_NAMED_MAPPINGS)})` };
}
