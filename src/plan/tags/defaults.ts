import { fitsTemplate } from "../../../converts/template.js";
import type { Constant } from "../../model/plan.js";
import {
  type LiteralShape,
  literalsOf,
  membersOf,
  type ObjectShape,
  type Shape,
  type Slot,
} from "../../model/shape.js";
import type { DefaultValue, Json } from "../../model/tag.js";
import type { TypeRef } from "../../model/type-ref.js";
import { listWords } from "../../model/words.js";
import { firstOf, isDefined } from "../../support/collections.js";
import { collectionOf, constantOf, literal, NULL } from "../core/constants.js";

type JsonObject = { readonly [key: string]: Json };

const MAX_DEPTH: number = 64;
const MAX_LISTED: number = 8;

/** The constant that a `default=` stands for in a field of this type. It is undefined if it does not fit. */
export function defaultFor({ text, json }: DefaultValue, slot: Slot, type: TypeRef): Constant | undefined {
  const members: readonly Shape[] = membersOf(slot.shape);
  // JSON would round the digits.
  if (/^-?\d+n?$/.test(text) && members.every((member) => "base" in member && member.base === "bigint")) {
    return fit(BigInt(text.replace("n", "")), slot, type, 0);
  }
  if (/^-?\d+$/.test(text) && !Number.isSafeInteger(json)) return undefined;
  const name: string = typeof json === "string" ? json : text;
  const isNamed = (shape: Shape): shape is LiteralShape =>
    shape.kind === "literal" &&
    (shape.value === name ||
      (shape.member !== undefined &&
        [shape.member.name, `${shape.member.enumName}.${shape.member.name}`].includes(name)));
  const named: LiteralShape | undefined = members.find(isNamed);
  return (json === undefined ? undefined : fit(json, slot, type, 0)) ?? (named && constantOf(named, type));
}

/** What to write in place of a `default=` that does not fit. */
export function defaultRemedy({ shape }: Slot): string {
  if (isInstance(shape))
    return "an instance has no JSON form: make it in a function that func-from= names, with the key . if it has no source";
  const names = literalsOf(shape)?.map(
    ({ member, value }) => member?.name ?? (typeof value === "string" ? JSON.stringify(value) : String(value)),
  );
  return names === undefined || names.length > MAX_LISTED
    ? "write a JSON value of that type, with text in quotes, or the name of an enum member"
    : `use ${listWords(names, "or")}`;
}

function fit(value: Json | bigint, slot: Slot, type: TypeRef | undefined, depth: number): Constant | undefined {
  if (value === null) return slot.nullable ? NULL : undefined;
  if (depth > MAX_DEPTH || (typeof value === "number" && !Number.isFinite(value))) return undefined;
  return firstOf(membersOf(slot.shape), (shape) => fitShape(value, shape, shape.ref() ?? type, depth));
}

function fitShape(value: Json | bigint, shape: Shape, type: TypeRef | undefined, depth: number): Constant | undefined {
  const inner = (item: Json, slot: Slot | undefined): Constant | undefined =>
    slot && fit(item, slot, undefined, depth + 1);
  const open: Slot | undefined =
    shape.kind === "json"
      ? shape.inner()
      : shape.kind === "unknown"
        ? { shape, nullable: true, undefinable: false }
        : undefined;
  if (typeof value !== "object") return open === undefined ? fitScalar(value, shape, type) : literal(value);
  if (value === null) return undefined;
  if (Array.isArray(value)) {
    const list: readonly Json[] = value;
    const slotAt = (index: number): Slot | undefined => {
      if (shape.kind !== "tuple") return shape.kind === "array" || shape.kind === "set" ? shape.item() : open;
      return (shape.items()[index] ?? shape.items().find(({ presence }) => presence === "rest"))?.slot;
    };
    const isTooShort: boolean =
      shape.kind === "tuple" && shape.items().filter(({ presence }) => presence === "required").length > list.length;
    const items = list.map((item, index) => inner(item, slotAt(index)));
    if (isTooShort || (shape.kind !== "tuple" && slotAt(0) === undefined) || !items.every(isDefined)) return undefined;
    return shape.kind === "set" ? collectionOf("Set", items) : { kind: "list", items };
  }
  const object = value as JsonObject;
  const isKeyed: boolean = shape.kind === "record" || shape.kind === "map";
  if (open === undefined && !isKeyed && !(shape.kind === "object" && hasRequiredFields(object, shape)))
    return undefined;
  const slotOf = (key: string): Slot | undefined => {
    if (shape.kind === "object")
      return shape
        .members()
        .fields.find(({ name }) => name === key)
        ?.slot();
    return shape.kind === "record" || shape.kind === "map" ? inner(key, shape.key()) && shape.value() : open;
  };
  const entries = Object.entries(object).map(([key, item]): [string, Constant] | undefined => {
    const constant: Constant | undefined = inner(item, slotOf(key));
    return constant && [key, constant];
  });
  if (!entries.every(isDefined)) return undefined;
  if (shape.kind !== "map") return { kind: "object", entries };
  return collectionOf(
    "Map",
    entries.map(([key, item]) => ({ kind: "list", items: [literal(key), item] })),
  );
}

function hasRequiredFields(value: JsonObject, shape: ObjectShape): boolean {
  const { fields, methods, branded } = shape.members();
  return (
    shape.class === undefined &&
    methods.length === 0 &&
    !branded &&
    fields.every(({ name, optional }) => optional || Object.hasOwn(value, name))
  );
}

function fitScalar(
  value: string | number | bigint | boolean,
  shape: Shape,
  type: TypeRef | undefined,
): Constant | undefined {
  if (shape.kind !== "scalar" && shape.kind !== "literal") return undefined;
  const own = shape.base === "bigint" && Number.isSafeInteger(value) ? BigInt(value) : value;
  if (shape.kind === "literal")
    return shape.value === own || shape.member?.name === own ? constantOf(shape, type) : undefined;
  if (
    typeof own !== shape.base ||
    (shape.template !== undefined && !fitsTemplate(String(own), shape.template.texts, shape.template.holes))
  )
    return undefined;
  if (!shape.branded) return literal(own);
  return type && { kind: "literal", value: own, cast: type };
}

/** Whether values of the type are instances of a class, which have no JSON form for a `default=`. */
export function isInstance(shape: Shape): boolean {
  return shape.kind === "value" || (shape.kind === "object" && shape.class !== undefined);
}
