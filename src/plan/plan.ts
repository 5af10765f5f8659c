import { type Diagnostic, hasErrors, type Report } from "../model/diagnostic.js";
import type { ConversionFunction } from "../model/function.js";
import type { Converter, Plan, Traits } from "../model/plan.js";
import type { OutsideRule } from "../model/plugin.js";
import type { Reading } from "../model/reading.js";
import { checkCalls } from "./finish/calls.js";
import { checkContexts } from "./finish/contexts.js";
import { diagnosticsOf } from "./finish/diagnostics.js";
import { checkEnumEntries, checkFieldNames } from "./finish/entries.js";
import { reachableFrom } from "./finish/graph.js";
import { checkIgnoredSources } from "./finish/ignored-sources.js";
import { mergeTwins, restoreOriginals } from "./finish/merge.js";
import { checkSchemas } from "./finish/schemas.js";
import { traitsOf } from "./finish/traits.js";
import { checkSettings } from "./finish/unused-settings.js";
import type { Scope } from "./job.js";
import { Registry } from "./planner.js";
import { declareRoots } from "./roots.js";
import { scopesOf } from "./scopes.js";

export function planMappings(reading: Reading, report: Report, rules: readonly OutsideRule[]): Plan {
  const applied: Map<string, Set<string>> = new Map();
  const scopes: Scope[] = reading.mappings.flatMap((mapping) => scopesOf(mapping, applied));
  const { registry, declared } = planScopes(reading, scopes, new Set(), rules);
  restoreOriginals(reachableFrom(declared));
  const planned: Converter[] = reachableFrom(declared);
  const found: Diagnostic[] = [...diagnosticsOf(planned), ...registry.growth.limits.values()];
  // A mapping that failed otherwise may not have come as far as its enums and other settings.
  const isComplete: boolean = found.every(({ severity, code }) => severity !== "error" || code === "unmapped-member");
  const misnamed: Diagnostic[] = checkFieldNames(scopes);
  [...misnamed, ...found, ...(isComplete ? checkEnumEntries(scopes, registry) : [])].forEach(report);
  if (!hasErrors([...misnamed, ...found])) checkSettings(scopes).forEach(report);

  const merged: Set<Converter> = mergeTwins(planned);
  const converters: Converter[] = reachableFrom(declared.filter((converter) => !merged.has(converter)));
  const traits: Map<Converter, Traits> = traitsOf(converters);
  if (!hasErrors([...misnamed, ...found])) checkIgnoredSources(planned, traits).forEach(report);
  checkCalls(converters, traits).forEach(report);
  checkContexts(reading.types, traits).forEach(report);
  checkSchemas(traits).forEach(report);
  return { converters, traits };
}

/** Which functions the tags name is known only once the tags are reached; if one was picked before that, plan again. */
function planScopes(
  reading: Reading,
  scopes: readonly Scope[],
  reserved: Set<ConversionFunction>,
  rules: readonly OutsideRule[],
): { registry: Registry; declared: Converter[] } {
  const registry: Registry = new Registry(reading.types, reserved, rules);
  const declared: Converter[] = scopes.flatMap((scope) => declareRoots(registry, scope));
  for (const converter of declared) registry.completeFrom(converter);
  const isSettled: boolean = [...registry.considered].every((fn) => !reserved.has(fn));
  return isSettled ? { registry, declared } : planScopes(reading, scopes, reserved, rules);
}
