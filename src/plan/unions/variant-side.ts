import { refKey } from "../../model/identity.js";
import { membersOf, type Primitive, primitiveOf, type Shape } from "../../model/shape.js";
import { arrayRef, genericRef, plainRef, propertyRef, quote, type TypeRef, unionRef } from "../../model/type-ref.js";
import { pascalCase } from "../../model/words.js";
import { isDefined } from "../../support/collections.js";
import { seenAs, type Side } from "../core/job.js";
import { discriminantsOf, type Discriminant, isObject, requiredKeys, type VariantValues } from "./discriminant.js";

const UNKNOWN: TypeRef = plainRef("unknown");
const discriminants: WeakMap<Shape, Discriminant | undefined> = new WeakMap();

/** The side for some members of a union, which is written as a part of the union if it has no name. */
export function variantSide(union: Side, member: Shape): Side {
  const whole: Shape = union.slot.shape;
  if (member.id === whole.id) return seenAs(union, whole);
  if (!discriminants.has(whole)) discriminants.set(whole, discriminantsOf(membersOf(whole).filter(isObject))[0]);
  const discriminant: Discriminant | undefined = discriminants.get(whole);
  const values: VariantValues | undefined = discriminant?.variants.find(({ variant }) => variant.id === member.id);
  return partSide(union, member, values);
}

/** `values` are those by which a field tells the part from the rest of the union. */
export function partSide(union: Side, member: Shape, values: VariantValues | undefined): Side {
  const side: Side = seenAs(
    union,
    member,
    member.ref() ?? (values && byValue(union.ref, values)) ?? byForm(union, member),
  );
  const [first] = values?.literals ?? [];
  return first === undefined || member.name() !== undefined
    ? side
    : { ...side, name: union.name + pascalCase((first.member?.name ?? String(first.value)).toLowerCase()) };
}

function byValue(union: TypeRef, { field, literals, absent }: VariantValues): TypeRef | undefined {
  if (field.optional) return undefined;
  const refs = literals.map(
    (shape) => shape.ref() ?? plainRef(shape.base === "number" ? String(shape.value) : quote(String(shape.value))),
  );
  return genericRef(
    "Extract",
    union,
    propertyRef(field.name, unionRef([...refs, ...absent.map((value) => plainRef(String(value)))])),
  );
}

function byForm(union: Side, member: Shape): TypeRef {
  const own: Set<string> = new Set(membersOf(member).map(({ id }) => id));
  const siblings: Shape[] = membersOf(union.slot.shape).filter(({ id }) => !own.has(id));
  if (member.kind === "union" && membersOf(member).every(({ kind }) => kind === "literal")) {
    const refs = membersOf(member).map((part) => part.ref());
    if (refs.every(isDefined)) return unionRef(refs);
  }
  const form: TypeRef | undefined = formOf(member);
  if (form !== undefined) {
    const alike = siblings.filter((other) => formKey(other) === formKey(member)).map((other) => other.ref());
    return without(genericRef("Extract", union.ref, form), alike.filter(isDefined));
  }
  const keys: string[] = requiredKeys(member);
  // A string or a collection has members of its own, such as `length`, so no key is sure to rule it out.
  const sharing = (key: string): Shape[] =>
    siblings.filter((other) => formOf(other) !== undefined || isInherited(key) || requiredKeys(other).includes(key));
  const [key]: string[] = keys
    .filter((name) => sharing(name).length < siblings.length)
    .toSorted((a, b) => sharing(a).length - sharing(b).length);
  const others = (key === undefined ? siblings : sharing(key)).map((other: Shape): TypeRef | undefined => {
    const extra: string | undefined = requiredKeys(other).find((name) => !keys.includes(name) && !isInherited(name));
    return formOf(other) ?? (extra === undefined ? other.ref() : propertyRef(extra, UNKNOWN));
  });
  return without(
    key === undefined ? union.ref : genericRef("Extract", union.ref, propertyRef(key, UNKNOWN)),
    others.filter(isDefined),
  );
}

function isInherited(key: string): boolean {
  return key in Object.prototype && key !== "__proto__";
}

function without(type: TypeRef, others: readonly TypeRef[]): TypeRef {
  const distinct: TypeRef[] = [...new Map(others.map((ref) => [refKey(ref), ref])).values()];
  return distinct.length === 0 ? type : genericRef("Exclude", type, unionRef(distinct));
}

function formKey(shape: Shape): string | undefined {
  const form: TypeRef | undefined = formOf(shape);
  return form && refKey(form);
}

/** A type that holds every value of this kind. */
function formOf(shape: Shape): TypeRef | undefined {
  const base: Primitive | undefined = primitiveOf(shape);
  if (base !== undefined) return plainRef(base);
  if (shape.kind === "array" || shape.kind === "tuple") return arrayRef(UNKNOWN, true);
  if (shape.kind === "set") return genericRef("ReadonlySet", UNKNOWN);
  if (shape.kind === "map") return genericRef("ReadonlyMap", UNKNOWN, UNKNOWN);
  if (shape.kind !== "value") return undefined;
  const { declared } = shape.valueType?.base ?? shape.valueType ?? {};
  if (declared?.hasUnstableArguments) return genericRef(declared.names[0] ?? "");
  return shape.ref() ?? propertyRef(declared?.members?.[0] ?? "valueOf", UNKNOWN);
}
