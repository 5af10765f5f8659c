import { type Detail, type Diagnostic, diagnosticKey, type Finding, underPolicy } from "../../model/diagnostic.js";
import type { Converter } from "../../model/plan.js";
import { problemsIn, stepsOf } from "../../model/walk.js";
import { listWords } from "../../model/words.js";
import { cached, lazy } from "../../support/collections.js";
import { printFinding } from "../messages/printers.js";
import { reachableFrom } from "./graph.js";

const MOST_NAMED_MAPPINGS: number = 4;

/** The diagnostics of the planned converters. One about a nested model names the mappings that need it. */
export function diagnosticsOf(
  planned: readonly Converter[],
  find: (converter: Converter) => Finding[] = carriedDiagnostics,
  hasOtherRoots: boolean = false,
): Diagnostic[] {
  const found: Map<Converter, Finding[]> = new Map(planned.map((converter) => [converter, find(converter)]));
  const ownDiagnostics = (converter: Converter): Finding[] => found.get(converter) ?? [];
  const roots: Converter[] = planned.filter(({ role }) => role === "root");

  const ofRoots: Set<string> = new Set(roots.flatMap(ownDiagnostics).map(diagnosticKey));
  const users = lazy((): Map<Converter, Converter[]> => {
    const byConverter: Map<Converter, Converter[]> = new Map();
    for (const root of roots)
      for (const reached of reachableFrom([root])) cached(byConverter, reached, (): Converter[] => []).push(root);
    return byConverter;
  });
  return planned.flatMap((converter: Converter): Diagnostic[] =>
    ownDiagnostics(converter).map((finding) => {
      const isPlain: boolean = (roots.length === 1 && !hasOtherRoots) || ofRoots.has(diagnosticKey(finding));
      const named: Finding = isPlain ? finding : naming(finding, users().get(converter) ?? []);
      return printFinding(inMapperFile(named, converter), converter);
    }),
  );
}

function carriedDiagnostics(converter: Converter): Finding[] {
  const all: Finding[] = [...problemsIn(stepsOf(converter)), ...converter.diagnostics].map((diagnostic) =>
    // A guess is a warning while planning, so that the setting cannot change which conversion is chosen.
    diagnostic.code === "guessed" ? underPolicy(diagnostic, converter.mapping.options.guesses) : diagnostic,
  );
  const isWarning = ({ severity }: Finding): number => Number(severity === "warning");
  const lineOf = ({ place }: Finding): number =>
    place?.file === converter.to.file ? (place?.line ?? 0) : Number.MAX_SAFE_INTEGER;
  return all.sort((a, b) => isWarning(a) - isWarning(b) || lineOf(a) - lineOf(b));
}

function naming(diagnostic: Finding, roots: readonly Converter[]): Finding {
  const { message, code, about } = diagnostic;
  const named = [about?.from?.field.model, about?.to?.field.model];
  const isNamed = ({ from, to }: Converter): boolean => named.includes(from.label) && named.includes(to.label);
  if (code === "limit" || roots.every(isNamed)) return diagnostic;
  const names: string[] = [...new Set(roots.map(({ from, to }) => `${from.label} -> ${to.label}`))];
  return { ...diagnostic, message: `${message} (needed by ${listWords(names, "and", MOST_NAMED_MAPPINGS)})` };
}

/** Points a finding of a mapper's converter into the mapper's file. A mistake in a model itself is mended there. */
function inMapperFile(finding: Finding, { mapping, inverse }: Converter): Finding {
  const { code, about, place, details = [] } = finding;
  const file: string | undefined = mapping.config.declaration?.file;
  if (file === undefined || place?.file === file || ["broken-source", "limit", "bad-tag"].includes(code))
    return finding;
  const [source, target] = [about?.from, about?.to].map((site) => site?.field.keys.join(".") || undefined);
  const entry = [
    ...mapping.computed[inverse ? "inverse" : "direct"],
    ...mapping[inverse ? "from" : "to"].overrides,
  ].find(({ name, entry: { inherited } }) => name === target && !inherited)?.entry;
  const text: string = (code === "unmapped-source" ? source : (target ?? source)) ?? "the model";
  const at: Detail[] = place ? [{ label: "at", text, place }] : [];
  return { ...finding, place: entry?.place ?? mapping.place, details: [...details, ...at], model: undefined };
}
