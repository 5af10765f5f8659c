import { type Field, type LiteralShape, literalsOf, type ObjectShape, type Shape } from "../../model/shape.js";
import { firstOf, groupBy, isDefined } from "../../support/collections.js";

/** The values that one variant has in the discriminant. */
export interface VariantValues {
  readonly variant: ObjectShape;
  readonly field: Field;
  readonly literals: readonly LiteralShape[];
  readonly absent: readonly (null | undefined)[];
}

export interface Discriminant {
  readonly name: string;
  readonly variants: readonly VariantValues[];
}

/** A field that sorts variants into parts, whose variants have the same values in it. */
export interface Split {
  readonly name: string;
  readonly parts: readonly (readonly [VariantValues, ...VariantValues[]])[];
}

export function isObject(shape: Shape): shape is ObjectShape {
  return shape.kind === "object";
}

/** The fields whose values tell all the variants apart. A message's type name comes last. */
export function discriminantsOf(variants: readonly ObjectShape[]): Discriminant[] {
  if (variants.length < 2) return [];
  const found = (variants[0]?.members().fields ?? []).flatMap(({ name }): Discriminant[] => {
    const all: VariantValues[] = [];
    for (const variant of variants) {
      const values: VariantValues | undefined = valuesIn(variant, name);
      if (values === undefined) return [];
      all.push(values);
    }
    const keys: unknown[] = all.flatMap(({ literals, absent }) => [...literals.map(({ value }) => value), ...absent]);
    return new Set(keys).size === keys.length ? [{ name, variants: all }] : [];
  });
  const isTypeName = ({ variants: [first] }: Discriminant): number => Number(first?.field.isTypeName === true);
  return found.sort((a, b) => isTypeName(a) - isTypeName(b));
}

/** Finds a field that sorts the variants into groups, for a union that no single field tells apart. */
export function splitOf(variants: readonly ObjectShape[]): Split | undefined {
  return firstOf(variants[0]?.members().fields ?? [], ({ name }): Split | undefined => {
    const all = variants.map((variant) => valuesIn(variant, name));
    if (!all.every(isDefined) || all.some(({ absent }) => absent.length > 0)) return undefined;
    const groups = groupBy(all, ({ field }) => field.slot().shape.id);
    const parts = [...groups.values()].flatMap(([first, ...rest]): Split["parts"] => (first ? [[first, ...rest]] : []));
    const keys: unknown[] = parts.flatMap(([{ literals }]) => literals.map(({ value }) => value));
    return parts.length > 1 && new Set(keys).size === keys.length ? { name, parts } : undefined;
  });
}

export function valuesIn(variant: ObjectShape, name: string): VariantValues | undefined {
  const field: Field | undefined = variant.members().fields.find((candidate) => candidate.name === name);
  if (field === undefined || (field.read !== "property" && field.read !== "getter")) return undefined;
  const { shape, nullable, undefinable } = field.slot();
  const literals: readonly LiteralShape[] | undefined = shape.kind === "never" ? [] : literalsOf(shape);
  const absent: (null | undefined)[] = [...(nullable ? [null] : []), ...(undefinable ? [undefined] : [])];
  return literals !== undefined && literals.length + absent.length > 0
    ? { variant, field, literals, absent }
    : undefined;
}

export function requiredKeys(shape: Shape): string[] {
  return isObject(shape)
    ? shape
        .members()
        .fields.filter(({ optional, read }) => !optional && read !== "method")
        .map(({ name }) => name)
    : [];
}

/** A key that this variant requires and the others lack, and how the others lack it. */
export function ownKey(
  variant: Shape,
  others: readonly Shape[],
): { readonly key: string; readonly by: "in" | "defined" } | undefined {
  if (!isObject(variant) || !others.every((other) => isObject(other) && !other.members().open)) return undefined;
  for (const field of variant.members().fields.filter(({ optional, read }) => !optional && read !== "method")) {
    const twins = others
      .filter(isObject)
      .map((other) => other.members().fields.find(({ name }) => name === field.name));
    if (twins.every((twin) => twin === undefined)) return { key: field.name, by: "in" };
    const isNeverSet = (twin: Field | undefined): boolean =>
      twin?.slot().shape.kind === "never" && !twin.slot().nullable;
    if (twins.every(isNeverSet) && !field.slot().undefinable) return { key: field.name, by: "defined" };
  }
  return undefined;
}
