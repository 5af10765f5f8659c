// The reader's questions to all the known libraries at once.
import type { ts } from "../compiler/compiler.js";
import { LIBRARIES } from "../libraries/index.js";
import type { Library, LibraryHolder } from "../libraries/library.js";
import { PRIMITIVE_TYPES } from "../libraries/primitives.js";
import type { ObjectFacts, ObjectShape, Primitive, Shape } from "../model/shape.js";
import { primitiveOf } from "../model/shape.js";
import type { ValueConversion, ValueType } from "../model/value-type.js";
import { firstOf, groupBy } from "../support/collections.js";
import type { TypeContext } from "./types/context.js";

/** The value types that a class or an interface can be recognised as. */
export const VALUE_TYPES: readonly ValueType[] = LIBRARIES.flatMap(({ valueTypes = [] }) => valueTypes);

const TYPE_NAME_FIELDS: ReadonlySet<string | undefined> = new Set(LIBRARIES.map(({ typeNameField }) => typeNameField));

const CONVERSIONS_FROM: ReadonlyMap<ValueType, readonly ValueConversion[]> = groupBy(
  LIBRARIES.flatMap(({ conversions = [] }) => conversions),
  ({ from }) => from,
);

/** Returns the answer of the first library that has one. */
export function askLibraries<Answer>(question: (library: Library) => Answer | undefined): Answer | undefined {
  return firstOf(LIBRARIES, question);
}

export function isTypeNameField(name: string): boolean {
  return TYPE_NAME_FIELDS.has(name);
}

export function isTypeOnlyPackage(name: string | undefined): boolean {
  return LIBRARIES.some(({ typeOnlyPackages = [] }) => typeOnlyPackages.some((own) => own === name));
}

/** Returns what all the libraries say of an object type together. */
export function objectFactsOf(context: TypeContext, type: ts.Type, shape: ObjectShape): ObjectFacts {
  const held: LibraryHolder | undefined = askLibraries((library) => library.holder?.(context, type));
  const facts = [
    ...LIBRARIES.map((library) => library.objectFacts?.(shape)),
    ...LIBRARIES.map((library) => library.typeFacts?.(context, type)),
    { holder: held && { ...held, content: context.slotOf(held.content) } },
  ].flatMap((own) => Object.entries(own ?? {}));
  return Object.fromEntries(facts.filter(([, fact]) => fact !== undefined).reverse());
}

export function valueTypeOf(shape: Shape): ValueType | undefined {
  if (shape.kind === "value") return shape.valueType;
  if (shape.kind === "object") return shape.facts?.().value?.type;
  const base: Primitive | undefined = primitiveOf(shape);
  return base && PRIMITIVE_TYPES[base];
}

export function valueConversion(from: ValueType, to: ValueType): ValueConversion | undefined {
  return CONVERSIONS_FROM.get(from)?.find((row) => row.to === to);
}
