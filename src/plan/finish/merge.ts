import { losesIssues } from "../../model/config.js";
import { placeKey } from "../../model/diagnostic.js";
import { absenceKey, bodyKey, type CalleeKey, conversionKey, slotKey } from "../../model/identity.js";
import type { Converter, End } from "../../model/plan.js";
import { isGenericMapping } from "../../model/reading.js";
import { callsIn, stepsOf } from "../../model/walk.js";
import { cached, groupBy } from "../../support/collections.js";
import { type KeyPart, tupleKey } from "../../support/key.js";

/** Converters that several mappings of one destination made for the same pair become one, if they do the same. */
export function mergeTwins(converters: readonly Converter[]): Set<Converter> {
  yieldNames(converters);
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

/** Replaces a private variant of a declared converter with the declared one, if the two came out the same. */
export function restoreOriginals(converters: readonly Converter[]): void {
  const replacements: Map<Converter, Converter> = new Map();
  for (const converter of converters)
    if (converter.original !== undefined && !losesIssues(converter.mapping.options, converter.original.mapping.options))
      replacements.set(converter, converter.original);
  const nameOf = (callee: Converter): string | undefined => {
    const declared: Converter = replacements.get(callee) ?? callee;
    return declared.role === "root" ? identityOf(declared) : undefined;
  };
  // They may call each other, so all are taken to be equal until one proves different.
  for (let size: number = -1; size !== replacements.size;) {
    size = replacements.size;
    for (const [copy, original] of replacements) {
      if (behaviourOf(copy, nameOf, true) !== behaviourOf(original, nameOf, true)) replacements.delete(copy);
    }
  }
  redirect(converters, replacements);
}

/** Where one pair is converted from live data and from plain data, the converter for plain data keeps the export. */
function yieldNames(converters: readonly Converter[]): void {
  const nested: Converter[] = converters.filter(({ role }) => role === "nested");
  const live: Converter[] = nested.filter(({ readsLive }) => readsLive);
  if (live.length === 0) return;
  const taken: Set<string> = new Set(nested.filter(({ readsLive }) => !readsLive).map(identityOf));
  for (const converter of live) if (taken.has(identityOf(converter))) converter.role = "helper";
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
  const endKey = ({ slot, name, alias }: End): string =>
    tupleKey(slot.shape.id, role !== "helper" && tupleKey(name, alias));
  // Two mappers of one name are a mistake even if they do the same, and a generic helper serves only its own mapper.
  const isOwn: boolean = isGenericMapping(mapping) || (role === "root" && mapping.config.declaration !== undefined);
  const owner: KeyPart = isOwn && placeKey(mapping.place);
  return tupleKey(mapping.destination, owner, role, updates, given, endKey(from), endKey(to));
}

/** Returns a key that is equal for converters with the same code. A callee counts by its name, or else by its code. */
function behaviourOf(
  converter: Converter,
  nameOf: (callee: Converter) => string | undefined,
  bodiesOnly: boolean = false,
): string {
  const order: Map<Converter, number> = new Map(bodiesOnly ? [] : [[converter, 0]]);
  const calleeKey: CalleeKey = (callee) => nameOf(callee) ?? `#${cached(order, callee, () => order.size)}`;
  const parts: string[] = bodiesOnly ? [bodyKey(converter.body, calleeKey)] : [];
  // `calleeKey` appends each new callee to `order`, so this loop reaches those too.
  for (const { role, mapping, body, absence, hook, from, to } of order.keys()) {
    const { errors, wrapErrors, schema, collectErrors, maxDepth, cycles } = mapping.options;
    parts.push(
      tupleKey(
        !bodiesOnly &&
          tupleKey(
            role !== "helper" && tupleKey(errors, wrapErrors, role === "root" && schema),
            collectErrors,
            maxDepth,
            cycles,
          ),
        slotKey(from.slot),
        slotKey(to.slot),
        bodyKey(body, calleeKey),
        absenceKey(absence),
        hook && conversionKey(hook, calleeKey),
      ),
    );
  }
  return parts.join();
}
