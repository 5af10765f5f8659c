import type { Step } from "../../model/plan.js";
import { type Field, type ObjectShape, present, type Shape, type Slot } from "../../model/shape.js";
import type { Tag } from "../../model/tag.js";
import { builtInSymbol, genericRef, indexRef, pathStep, type TypeRef } from "../../model/type-ref.js";
import { partOf, type Scope, type Side } from "../core/job.js";
import { keyOfField, tagOf } from "../tags/effective-tag.js";
import { flatRef, flatShape, ONEOF_TO_FIELDS } from "../unions/oneof.js";
import { checkFieldCount, checkSpreadDepth } from "./size.js";

export interface Hop {
  readonly field: Field;
  readonly tag: Tag | undefined;
  /** The field is a oneof, and its slot is the flat form. */
  readonly isOneof?: boolean | undefined;
}

/** A value of the source that a target field can take: the key that it is known by, and the way to it. */
export interface SourceEntry {
  readonly key: readonly string[];
  readonly hops: readonly Hop[];
  /** Set for a path through a list or a holder. The hops lead to that, and this is what is read of what it holds. */
  readonly inItems?: SourceEntry | undefined;
}

/** The fields that can be read, with those of a `...` field among them, unless all are wanted `byName`. */
export function entriesOf(
  scope: Scope,
  shape: ObjectShape,
  byName: boolean = false,
  spreading: readonly Shape[] = [],
): SourceEntry[] {
  const { fields, callables } = shape.members();
  const keyed = byName
    ? []
    : (callables?.() ?? []).filter((method) => tagOf(scope, "from", shape, method)?.key !== undefined);
  const entries: SourceEntry[] = [...fields, ...keyed].flatMap((field: Field): SourceEntry[] => {
    const tag: Tag | undefined = tagOf(scope, "from", shape, field);
    if (field.read === "none" || field.isTypeName || tag?.role === "hidden") return [];
    const hop: Hop = { field: tag?.optional ? asOptional(field) : field, tag };
    if (byName) return [{ key: [field.name], hops: [hop] }];
    if (tag?.role === "whole") return [];
    const inner: Shape | undefined = tag?.role === "spread" || field.isSource ? field.slot().shape : undefined;
    if (inner?.kind !== "object" || inner === shape || spreading.includes(inner))
      return [{ key: keyOfField(field, tag), hops: [hop] }];
    checkSpreadDepth(field, spreading.length + 1);
    const inside = entriesOf(scope, inner, false, [...spreading, shape]).map(({ key: [first, ...rest], hops }) => ({
      key: [(tag?.prefix ?? "") + first, ...rest],
      hops: [hop, ...hops],
    }));
    return field.isSource ? [{ key: [field.name], hops: [hop] }, ...inside] : inside;
  });
  checkFieldCount(shape, entries.length);
  return entries;
}

/** Returns the method of this name as a source, unless it is hidden. */
export function methodEntries(scope: Scope, shape: ObjectShape, name: string): SourceEntry[] {
  const { fields, callables } = shape.members();
  return [...fields, ...(callables?.() ?? [])].flatMap((field): SourceEntry[] => {
    if (field.read !== "method" || field.name !== name) return [];
    const tag: Tag | undefined = tagOf(scope, "from", shape, field);
    return tag?.role === "hidden" ? [] : [{ key: [name], hops: [{ field, tag }] }];
  });
}

/** Returns the entry and, for a path through lists, what it reads in the items of each. */
export function entryChain(entry: SourceEntry): SourceEntry[] {
  return [entry, ...(entry.inItems ? entryChain(entry.inItems) : [])];
}

/** Returns the field that the whole path ends in. */
export function lastField({ hops, inItems }: SourceEntry): Field | undefined {
  return inItems ? lastField(inItems) : hops.at(-1)?.field;
}

/** Returns the path of `head` and then that of `rest`. With `enters`, `rest` starts at what the end of `head` holds. */
export function further(head: SourceEntry, rest: SourceEntry, enters: boolean = false): SourceEntry {
  const { key } = rest;
  if (head.inItems) return { key, hops: head.hops, inItems: further(head.inItems, rest, enters) };
  return enters ? { key, hops: head.hops, inItems: rest } : { ...rest, hops: [...head.hops, ...rest.hops] };
}

function asOptional(field: Field): Field {
  return { ...field, optional: true, slot: () => ({ ...field.slot(), undefinable: true }) };
}

/** If the entry is a oneof: its cases, as if they were optional fields beside it. */
export function caseEntries(scope: Scope, { hops }: SourceEntry): SourceEntry[] {
  const last: Hop | undefined = hops.at(-1);
  const flat: ObjectShape | undefined =
    last && last.field.read !== "absent" ? flatShape(last.field.slot().shape) : undefined;
  if (last === undefined || flat === undefined) return [];
  const hop: Hop = { field: { ...last.field, slot: () => present(flat) }, tag: last.tag, isOneof: true };
  return entriesOf(scope, flat).map((entry) => ({ ...entry, hops: [...hops.slice(0, -1), hop, ...entry.hops] }));
}

/** Names the way to the value, for telling which ones were taken. */
export function entryPath({ hops }: Pick<SourceEntry, "hops">): string {
  return hops.map(({ field }) => pathStep(field.name)).join("");
}

/** A field that the types do not declare: a key of a record, or of untyped data. */
export function keyField(name: string, slot: Slot): Field {
  const own: Slot = { ...slot, undefinable: true };
  return {
    name,
    optional: true,
    read: "index",
    write: "none",
    initialized: false,
    tag: () => undefined,
    slot: () => own,
    place: () => undefined,
    fault: () => undefined,
  };
}

/** An absent parent makes the value absent. In an update, a `null` parent makes it `null`. */
export function sideOfEntry(owner: Side, { hops }: SourceEntry, updating: boolean = false): Side {
  let side: Side = owner;
  let nullParent: boolean = false;
  let absentParent: boolean = false;
  for (const [index, { field, isOneof }] of hops.entries()) {
    nullParent ||= index > 0 && side.slot.nullable;
    absentParent ||= index > 0 && (side.slot.undefinable || (side.slot.nullable && !updating));
    const own: TypeRef =
      field.read === "index" ? genericRef(builtInSymbol("EntryOf"), side.ref) : indexRef(side.ref, field.name);
    const isMethod: boolean = field.read === "method";
    const value: TypeRef = isMethod ? genericRef("ReturnType", own) : own;
    side = partOf(
      side,
      field.slot(),
      isOneof ? flatRef(value) : value,
      { name: field.name, isCall: isMethod },
      field.place(),
    );
  }
  const { shape, nullable, undefinable } = side.slot;
  return {
    ...side,
    slot: { shape, nullable: nullable || (nullParent && updating), undefinable: undefinable || absentParent },
  };
}

/** With `isLoose`, any parent may be absent, whatever its type says. */
export function stepsTo({ hops }: SourceEntry, updating: boolean, isLoose: boolean = false): Step[] {
  return hops.map(({ field, isOneof }: Hop, index: number): Step => {
    const parent: Slot | undefined = hops[index - 1]?.field.slot();
    const isInherited: boolean = field.optional && field.name in Object.prototype;
    const read: Step["read"] = isInherited
      ? "own"
      : field.read === "absent" || field.read === "none"
        ? "property"
        : field.read;
    const passesNull: boolean = updating && index < hops.length - 1 && field.slot().nullable;
    return {
      name: field.name,
      read,
      afterAbsent: parent !== undefined && (parent.nullable || parent.undefinable || isLoose),
      passesNull,
      through: isOneof ? ONEOF_TO_FIELDS.name : undefined,
    };
  });
}
