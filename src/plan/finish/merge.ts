import type { ConversionFunction } from "../../model/function.js";
import type { Conversion, Converter, End } from "../../model/plan.js";
import { callsIn, stepsOf, withoutNotes } from "../../model/walk.js";
import { keyOf } from "../../support/key.js";
import { cached, groupBy } from "../../support/lazy.js";

/** Converters that several mappings of one destination made for the same pair become one, if they do the same. */
export function mergeTwins(converters: readonly Converter[]): Set<Converter> {
  const replacements: Map<Converter, Converter> = new Map();
  for (const twins of groupBy(converters, identityOf).values()) {
    if (twins.length === 1) continue;
    const kinds: Converter[][] = [...groupBy(twins, behaviourOf).values()];
    for (const [first, ...rest] of kinds) for (const twin of rest) replacements.set(twin, first ?? twin);
  }
  for (const call of converters.flatMap((converter) => callsIn(stepsOf(converter)))) {
    call.converter = replacements.get(call.converter) ?? call.converter;
  }
  return new Set(replacements.keys());
}

/** Equal for converters that would have one name in one file. */
function identityOf({ role, mapping, inverse, updates, from, to }: Converter): string {
  const { name, inverseName } = mapping.mapping.options;
  const template: string | undefined = name?.includes("{") ? name : undefined;
  const given: string | undefined =
    role === "helper" ? undefined : role === "nested" ? template : inverse ? (inverseName ?? template) : name;
  const ends = [from, to].map((end: End) => [end.slot.shape.id, role !== "helper" && [end.name, end.alias]]);
  return keyOf([mapping.destination, role, updates, given, ends]);
}

/** Everything about a converter and its helpers that shows in their code. */
function behaviourOf(converter: Converter): string {
  const order: Map<Converter, number> = new Map([[converter, 0]]);
  const simplify = (name: string, given: unknown): unknown => {
    // A warning changes no code.
    const value: unknown =
      (given as Conversion | undefined)?.kind === "problem" ? withoutNotes(given as Conversion) : given;
    if (name === "place" || name === "unused" || name === "unfilled") return undefined;
    if (name === "fn") return [(value as ConversionFunction).name, (value as ConversionFunction).symbol];
    if (name !== "converter") return typeof value === "bigint" ? `${value}n` : value;
    const callee = value as Converter;
    return callee.role === "helper" ? cached(order, callee, () => order.size) : identityOf(callee);
  };
  const parts: string[] = [];
  for (const { role, mapping, body, absence, hook, from, to } of order.keys()) {
    const { errors, wrapErrors, maxDepth, cycles } = mapping.mapping.options;
    const ends = [from, to].map(({ slot }) => [slot.shape.id, slot.nullable, slot.undefinable]);
    parts.push(
      JSON.stringify(
        [role === "helper" || [errors, wrapErrors], maxDepth, cycles, ends, body, absence, hook],
        simplify,
      ),
    );
  }
  return parts.join();
}
