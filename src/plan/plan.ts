import type { Diagnostic, Report } from "../model/diagnostic.js";
import type { ConversionFunction } from "../model/function.js";
import type { Converter, Plan, Traits } from "../model/plan.js";
import type { Reading } from "../model/reading.js";
import { stepsOf } from "../model/walk.js";
import { checkCalls } from "./finish/calls.js";
import { checkContexts } from "./finish/contexts.js";
import { checkEnumEntries, checkFieldNames } from "./finish/entries.js";
import { reachableFrom } from "./finish/graph.js";
import { mergeTwins } from "./finish/merge.js";
import { traitsOf } from "./finish/traits.js";
import type { Scope } from "./job.js";
import { Registry } from "./planner.js";
import { declareRoots } from "./roots.js";
import { scopesOf } from "./scopes.js";

export function planMappings(reading: Reading, report: Report): Plan {
  const scopes: Scope[] = reading.mappings.flatMap(scopesOf);
  const { registry, declared } = planScopes(reading, scopes, new Set());
  const planned: Converter[] = reachableFrom(declared);
  const found: Diagnostic[] = [...planned.flatMap(diagnosticsOf), ...registry.growth.limits.values()];
  // A mapping that failed otherwise may not have come as far as its enums.
  const isComplete: boolean = found.every(({ severity, code }) => severity !== "error" || code === "unmapped-member");
  [...checkFieldNames(scopes), ...found, ...(isComplete ? checkEnumEntries(scopes, registry) : [])].forEach(report);

  const merged: Set<Converter> = mergeTwins(planned);
  const converters: Converter[] = reachableFrom(declared.filter((converter) => !merged.has(converter)));
  const traits: Map<Converter, Traits> = traitsOf(converters);
  checkCalls(converters, traits).forEach(report);
  checkContexts(reading.types, traits).forEach(report);
  return { converters, traits };
}

/** Which functions the tags name is known only once the tags are reached; if one was picked before that, plan again. */
function planScopes(
  reading: Reading,
  scopes: readonly Scope[],
  reserved: Set<ConversionFunction>,
): { registry: Registry; declared: Converter[] } {
  const registry: Registry = new Registry(reading.types, reserved);
  const declared: Converter[] = scopes.flatMap((scope) => declareRoots(registry, scope));
  for (const converter of declared) registry.completeFrom(converter);
  const isSettled: boolean = [...registry.considered].every((fn) => !reserved.has(fn));
  return isSettled ? { registry, declared } : planScopes(reading, scopes, reserved);
}

function diagnosticsOf(converter: Converter): Diagnostic[] {
  const all: Diagnostic[] = [
    ...stepsOf(converter).flatMap((step) => (step.kind === "problem" ? [step.diagnostic] : [])),
    ...converter.diagnostics,
  ];
  const isWarning = ({ severity }: Diagnostic): number => Number(severity === "warning");
  const lineOf = ({ place }: Diagnostic): number =>
    place?.file === converter.to.file ? (place?.line ?? 0) : Number.MAX_SAFE_INTEGER;
  return all.sort((a, b) => isWarning(a) - isWarning(b) || lineOf(a) - lineOf(b));
}
