import type { Ties } from "../model/dependencies.js";
import { type Diagnostic, hasErrors, type Report } from "../model/diagnostic.js";
import type { ConversionFunction } from "../model/function.js";
import type { Converter, Hiding, Plan, Traits } from "../model/plan.js";
import type { OutsideRule } from "../model/plugin.js";
import type { Reading } from "../model/reading.js";
import type { Scope } from "./core/job.js";
import { Registry } from "./core/planner.js";
import { declareRoots } from "./core/roots.js";
import { audit } from "./finish/audit.js";
import { checkCalls } from "./finish/calls.js";
import { checkContexts } from "./finish/contexts.js";
import { diagnosticsOf } from "./finish/diagnostics.js";
import { checkDroppedNulls } from "./finish/dropped-nulls.js";
import { checkEnumEntries, checkFieldNames } from "./finish/entries.js";
import { reachableFrom } from "./finish/graph.js";
import { checkIgnoredSources, ignoresSource } from "./finish/ignored-sources.js";
import { mergeTwins, restoreOriginals } from "./finish/merge.js";
import { checkSchemas } from "./finish/schemas.js";
import { tiesOf } from "./finish/ties.js";
import { traitsOf } from "./finish/traits.js";
import { checkSettings } from "./finish/unused-settings.js";
import { DemandLedger } from "./hidden/demands.js";
import { hidingOf } from "./hidden/listing.js";
import { scopesOf, type Shared } from "./scope/scopes.js";

export interface TiedPlan extends Plan {
  /** Returns undefined if any mapping may bear on the diagnostics of any other. */
  ties(): Ties | undefined;
}

export function planMappings(reading: Reading, collect: Report, rules: readonly OutsideRule[]): TiedPlan {
  const reported: Diagnostic[] = [];
  const report: Report = (diagnostic) => {
    reported.push(diagnostic);
    collect(diagnostic);
  };
  const witnesses: Set<string> = new Set();
  const shared: Map<string, Shared> = new Map();
  const scopes: Scope[] = reading.mappings.flatMap((mapping) => scopesOf(mapping, shared));
  const { registry, declared } = planUntilSettled(reading, scopes, rules);
  // A private copy may be audited with more hidden fields than its original, even where their code is the same.
  const leaks: Diagnostic[] = diagnosticsOf(reachableFrom(declared), audit, reading.isPart);
  restoreOriginals(reachableFrom(declared));
  const planned: Converter[] = reachableFrom(declared);
  const found: Diagnostic[] = [
    ...diagnosticsOf(planned, undefined, reading.isPart),
    ...leaks,
    ...registry.limits.passed.values(),
  ];
  // A mapping that failed otherwise may not have come as far as its enums and other settings.
  const isComplete: boolean = found.every(({ severity, code }) => severity !== "error" || code === "unmapped-member");
  const misnamed: Diagnostic[] = checkFieldNames(scopes, witnesses);
  [...misnamed, ...found, ...(isComplete ? checkEnumEntries(scopes, registry, witnesses) : [])].forEach(report);
  if (!hasErrors([...misnamed, ...found])) checkSettings(scopes).forEach(report);

  const merged: Set<Converter> = mergeTwins(planned);
  const converters: Converter[] = reachableFrom(declared.filter((converter) => !merged.has(converter)));
  const traits: Map<Converter, Traits> = traitsOf(converters);
  if (!hasErrors([...misnamed, ...found])) checkIgnoredSources(planned, traits).forEach(report);
  checkDroppedNulls(converters).forEach(report);
  checkCalls(converters, traits).forEach(report);
  checkContexts(reading.types, traits).forEach(report);
  checkSchemas(traits).forEach(report);
  const hiding = (converter: Converter): Hiding => hidingOf(registry, converter);
  // Advice about an ignored source is held back if any mapping has warned of the same pair.
  const ties = (): Ties | undefined =>
    converters.some(ignoresSource) ? undefined : tiesOf(reading, registry, witnesses, reported);
  return { converters, traits, hidingOf: hiding, ties };
}

/**
 * Planning shows which functions the tags name, and which hidden fields a callee touches. A round that has picked such
 * a function or missed such a field is followed by another. Both sets are finite and only grow, which bounds the rounds.
 */
function planUntilSettled(
  reading: Reading,
  scopes: readonly Scope[],
  rules: readonly OutsideRule[],
): { registry: Registry; declared: Converter[] } {
  const reserved: Set<ConversionFunction> = new Set();
  const demands: DemandLedger = new DemandLedger();
  for (;;) {
    const registry: Registry = new Registry(reading.types, reserved, demands, rules);
    const declared: Converter[] = scopes.flatMap((scope) => declareRoots(registry, scope));
    for (const converter of declared) registry.completeFrom(converter);
    const missedDemand: boolean = demands.learnFrom(registry.scopes);
    if (!missedDemand && [...registry.considered].every((fn) => !reserved.has(fn))) return { registry, declared };
  }
}
