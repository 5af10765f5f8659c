import { SIDES } from "../../model/config.js";
import type { Conversion, KeyedConversion } from "../../model/plan.js";
import {
  type Field,
  type LiteralShape,
  literalsOf,
  membersOf,
  present,
  primitiveOf,
  type Shape,
  type Slot,
} from "../../model/shape.js";
import { builtInSymbol, genericRef, keyofRef, type TypeRef } from "../../model/type-ref.js";
import type { ValueConversion } from "../../model/value-type.js";
import { firstOf } from "../../support/collections.js";
import { constantOf } from "../core/constants.js";
import { innerJob, inScope, withoutFunction, withSettings, withSides } from "../core/derive.js";
import { type BodyRequest, type Job, partOf, seenAs, type Side } from "../core/job.js";
import { sequence } from "../functions/functions.js";
import { functionRemedy, refuse } from "../messages/problems.js";
import { tagOf } from "../tags/effective-tag.js";
import { castTo, isBranded } from "../values/brand.js";
import { builtInCall, conversionOfRow, rowFor } from "../values/built-in.js";
import { enter } from "./list.js";

/** A Map, a record, an object type that is a `Record` of a few keys, or an iterable of pairs. */
export interface Table {
  readonly kind: KeyedConversion["from"];
  readonly key: Slot;
  readonly value: Slot;
  /** How to write the two types of a pair. */
  readonly refs?: Readonly<Record<"key" | "value", TypeRef>> | undefined;
  /** The keys that it must have. */
  readonly required: readonly LiteralShape[];
  readonly isFinite: boolean;
}

/** Maps and records, keys included. */
export function keyed(job: Job): Conversion | BodyRequest | undefined {
  const from: Table | undefined = tableOf(job.from.slot.shape);
  return from && entryByEntry(job, from);
}

/** Converts the source, which is this table, if the target is one too. */
export function entryByEntry(job: Job, from: Table): Conversion | BodyRequest | undefined {
  const to = tableOf(job.to.slot.shape);
  if (to === undefined) return undefined;
  // Plain names are fields, and matched as such; the members of an enum are not.
  const hasEnumKeys: boolean = [from, to].some(({ key }) =>
    literalsOf(key.shape)?.some(({ member }) => member !== undefined),
  );
  if (to.isFinite && from.kind === "record" && !hasEnumKeys) return undefined;
  // Such a value may have more keys than its type, and they must not come along.
  const isOpenRecord: boolean = to.kind === "record" && to.key.shape.id === job.planner.types.scalar("string").id;
  if (from.isFinite && isOpenRecord && !hasEnumKeys) return undefined;
  const hidden: Field | undefined = firstOf(SIDES, (side): Field | undefined => {
    const { shape } = job[side].slot;
    return shape.kind === "object"
      ? shape.members().fields.find((field) => tagOf(job.scope, side, shape, field)?.role === "hidden")
      : undefined;
  });
  if (hidden !== undefined) {
    // Fields can be left out one by one, which the entries of a table cannot.
    return from.kind !== "record" || to.kind === "map"
      ? refuse(job, "no-conversion", functionRemedy(job), `its hidden key ${hidden.name} would be copied`)
      : undefined;
  }
  return enter(job, (own: Job): Conversion => {
    // An `undefined` in a record is no entry.
    const source: Slot =
      from.kind === "record" && from.value.shape.kind !== "unknown"
        ? { ...from.value, undefinable: false }
        : from.value;
    const value: Conversion = own.planner.convert(
      innerJob(own, valueSide(own.from, from, source), valueSide(own.to, to, to.value)),
    );
    const conversion: Conversion = {
      kind: "keyed",
      from: from.kind,
      to: to.kind,
      key: convertKey(own, from, to),
      value,
    };
    const keys = to.required.map((shape) => constantOf(shape, keySide(own.to, to).ref));
    return keys.length === 0
      ? conversion
      : sequence(conversion, builtInCall("checkKeys", { kind: "list", items: keys }));
  });
}

function tableOf(shape: Shape): (Table & { readonly kind: KeyedConversion["to"] }) | undefined {
  if (shape.kind === "map" || shape.kind === "record")
    return { kind: shape.kind, key: shape.key(), value: shape.value(), required: [], isFinite: false };
  if (shape.kind !== "object") return undefined;
  const { recordKey, fields } = shape.members();
  const keys: readonly LiteralShape[] | undefined = recordKey && literalsOf(recordKey);
  const [first] = fields;
  if (recordKey === undefined || keys === undefined || first === undefined) return undefined;
  const value: Slot = first.optional ? { ...first.slot(), undefinable: false } : first.slot();
  return { kind: "record", key: present(recordKey), value, required: first.optional ? [] : keys, isFinite: true };
}

function valueSide(side: Side, { kind, refs }: Table, slot: Slot): Side {
  const ref: TypeRef = refs?.value ?? genericRef(builtInSymbol(kind === "map" ? "ValueOf" : "EntryOf"), side.ref);
  return partOf(side, slot, ref, "[]");
}

function keySide(side: Side, { kind, key, refs }: Table): Side {
  const ref: TypeRef = kind === "map" ? genericRef(builtInSymbol("KeyOf"), side.ref) : keyofRef(side.ref);
  return partOf(side, key, refs?.key ?? ref, " key");
}

function convertKey(job: Job, from: Table, to: Table): Conversion {
  const { planner } = job;
  const text: Shape = planner.types.scalar("string");
  const [source, target] = [keySide(job.from, from), keySide(job.to, to)];
  const step = (start: Side, end: Side): Conversion =>
    planner.convert(
      withSettings(innerJob(job, start, end, { isPresent: true }), {
        named: undefined,
        unchained: true,
        isKey: !job.scope.options.coerce,
      }),
    );
  if (
    to.kind === "record" &&
    !membersOf(to.key.shape).every((shape) => ["string", "number"].includes(primitiveOf(shape) ?? ""))
  ) {
    return refuse(job, "no-conversion", functionRemedy(job), "its keys are neither strings nor numbers");
  }
  if (from.kind !== "record") return step(source, target);
  // At run time a record's keys are text, whatever its type says.
  const isKept: boolean =
    to.kind === "record" && !from.isFinite && (from.key.shape.id === to.key.shape.id || to.key.shape.id === text.id);
  return isKept ? { kind: "assign" } : sequence(restoreKey(job, source, text), step(source, target));
}

/** Gives a record's key its declared type back. No function of the user's has a part in that. */
function restoreKey(job: Job, key: Side, text: Shape): Conversion {
  const { shape } = key.slot;
  const isNumber: boolean = primitiveOf(shape) === "number";
  const row: ValueConversion | undefined = isNumber ? rowFor(job.planner.types, text, shape) : undefined;
  const parse: Conversion = row === undefined ? { kind: "assign" } : conversionOfRow(job, row);
  const isNarrow: boolean = membersOf(shape).some(
    (member) =>
      member.kind === "literal" || isBranded(member) || (member.kind === "scalar" && member.template !== undefined),
  );
  if (!isNarrow) return parse;
  if (literalsOf(shape) === undefined) return sequence(parse, castTo(withSides(job, { to: key }), false));
  const base: Shape = isNumber ? job.planner.types.scalar("number") : text;
  const scope = { ...job.scope, key: `${job.scope.key} keys`, mapping: { ...job.scope.mapping, functions: [] } };
  return sequence(
    parse,
    job.planner.convertPresent(withoutFunction(innerJob(inScope(job, scope), seenAs(key, base), key))),
  );
}
