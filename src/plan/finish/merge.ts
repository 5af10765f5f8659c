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
    const kinds: Converter[][] = [
      ...groupBy(twins, (twin) =>
        behaviourOf(twin, (callee) => (callee.role === "helper" ? undefined : identityOf(callee))),
      ).values(),
    ];
    for (const [first, ...rest] of kinds) for (const twin of rest) replacements.set(twin, first ?? twin);
  }
  redirect(converters, replacements);
  return new Set(replacements.keys());
}

/** A converter that was tailored to a caller, and came out the same as the declared one, gives way to that. */
export function restoreOriginals(converters: readonly Converter[]): void {
  const replacements: Map<Converter, Converter> = new Map();
  for (const converter of converters)
    if (converter.original !== undefined) replacements.set(converter, converter.original);
  const nameOf = (callee: Converter): string | undefined => {
    const declared: Converter = replacements.get(callee) ?? callee;
    return declared.role === "root" ? identityOf(declared) : undefined;
  };
  // They may call each other, so all are taken to be equal until one proves different.
  for (let size: number = -1; size !== replacements.size;) {
    size = replacements.size;
    for (const [tailored, original] of replacements) {
      if (behaviourOf(tailored, nameOf, true) !== behaviourOf(original, nameOf, true)) replacements.delete(tailored);
    }
  }
  redirect(converters, replacements);
}

function redirect(converters: readonly Converter[], replacements: ReadonlyMap<Converter, Converter>): void {
  if (replacements.size === 0) return;
  for (const call of converters.flatMap((converter) => callsIn(stepsOf(converter)))) {
    call.converter = replacements.get(call.converter) ?? call.converter;
  }
}

/** Equal for converters that would have one name in one file. */
function identityOf({ role, mapping, inverse, updates, from, to }: Converter): string {
  const { name, inverseName } = mapping.options;
  const template: string | undefined = name?.includes("{") ? name : undefined;
  const given: string | undefined =
    role === "helper" ? undefined : role === "nested" ? template : inverse ? (inverseName ?? template) : name;
  const ends = [from, to].map((end: End) => [end.slot.shape.id, role !== "helper" && [end.name, end.alias]]);
  return keyOf([mapping.destination, role, updates, given, ends]);
}

/** Everything that shows in the code of a converter, and of each callee that `nameOf` has no name for. */
function behaviourOf(
  converter: Converter,
  nameOf: (callee: Converter) => string | undefined,
  bodiesOnly: boolean = false,
): string {
  const order: Map<Converter, number> = new Map(bodiesOnly ? [] : [[converter, 0]]);
  const simplify = (name: string, given: unknown): unknown => {
    // A warning changes no code.
    const value: unknown =
      (given as Conversion | undefined)?.kind === "problem" ? withoutNotes(given as Conversion) : given;
    if (name === "place" || name === "unused" || name === "unfilled") return undefined;
    if (name === "fn") return [(value as ConversionFunction).name, (value as ConversionFunction).symbol];
    if (name !== "converter") return typeof value === "bigint" ? `${value}n` : value;
    const callee = value as Converter;
    return nameOf(callee) ?? cached(order, callee, () => order.size);
  };
  const parts: string[] = bodiesOnly ? [JSON.stringify(converter.body, simplify)] : [];
  for (const { role, mapping, body, absence, hook, from, to } of order.keys()) {
    const { errors, wrapErrors, maxDepth, cycles } = mapping.options;
    const ends = [from, to].map(({ slot }) => [slot.shape.id, slot.nullable, slot.undefinable]);
    parts.push(
      JSON.stringify(
        [bodiesOnly || [role === "helper" || [errors, wrapErrors], maxDepth, cycles], ends, body, absence, hook],
        simplify,
      ),
    );
  }
  return parts.join();
}
