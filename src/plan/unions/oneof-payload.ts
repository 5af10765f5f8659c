import type { SideName } from "../../model/config.js";
import type { Field, ObjectShape, OneofCase, Shape } from "../../model/shape.js";
import type { Tag } from "../../model/tag.js";
import { looseKey } from "../../model/words.js";
import type { Job, Scope } from "../core/job.js";
import { variantOf } from "../core/job.js";
import { keyOfField, overrideKey, tagOf } from "../tags/effective-tag.js";
import { oneofCase } from "./oneof.js";

/** A field of a variant, other than its discriminant. */
interface DataField {
  readonly field: Field;
  readonly key: readonly string[];
}

/** Between a case of a oneof and a variant of another union: the scope with the tag that the case's value implies. */
export function withPayloadTag(job: Job, from: ObjectShape, to: ObjectShape): Scope {
  const { scope } = job;
  const { fixed } = variantOf(job);
  const side: SideName = oneofCase(from) === undefined ? "to" : "from";
  const [own, other] = side === "from" ? [from, to] : [to, from];
  const found: OneofCase | undefined = oneofCase(own);
  if (fixed === undefined || found === undefined || tagOf(scope, side, own, found.payload) !== undefined) return scope;
  const data = other.members().fields.flatMap((field): DataField[] => {
    const tag: Tag | undefined = tagOf(scope, side === "from" ? "to" : "from", other, field);
    const isData: boolean =
      field.name !== (side === "from" ? fixed.target : fixed.source) &&
      tag?.role !== "hidden" &&
      (side === "from" ? field.write !== "none" || field.read === "getter" : field.read !== "method");
    return isData ? [{ field, key: keyOfField(field, tag) }] : [];
  });
  const tag: Tag | undefined = payloadTag(found, data);
  if (tag === undefined) return scope;
  const overrides = { from: new Map(scope.overrides.from), to: new Map(scope.overrides.to) };
  overrides[side].set(overrideKey(own, found.payload.name), tag);
  // The discriminant is spent on the case, and must not fill a field of the same name in its message.
  overrides.from.set(overrideKey(from, fixed.source), { role: "hidden" });
  return { ...scope, overrides };
}

/**
 * Pairs a case's value with the field named `value` or after the case, or with the only field. Otherwise its fields
 * are spread.
 */
function payloadTag({ name, payload }: OneofCase, data: readonly DataField[]): Tag | undefined {
  const shape: Shape = payload.slot().shape;
  const isMessage: boolean = shape.kind === "object" && shape.facts?.().value === undefined;
  const inner: readonly Field[] = shape.kind === "object" ? shape.members().fields : [];
  const head = ({ key }: DataField): string => looseKey(key[0] ?? "");
  const isObject = ({ field }: DataField): boolean => field.slot().shape.kind === "object";
  // An object cannot stand for a scalar of the message that has its name.
  const isInside = (one: DataField): boolean =>
    inner.some(
      (field) => looseKey(field.name) === head(one) && (!isObject(one) || field.slot().shape.kind === "object"),
    );
  const holder: DataField | undefined =
    [name, "value"]
      .map((key) => data.find((one) => head(one) === looseKey(key)))
      .find((one) => one !== undefined && !isInside(one)) ??
    data.find((one) => data.length === 1 && !isInside(one) && (!isMessage || isObject(one)));
  if (holder !== undefined) return { role: "field", key: holder.key.slice(0, 1) };
  return shape.kind === "object" ? { role: "spread" } : undefined;
}
