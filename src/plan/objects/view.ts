import type { Step } from "../../model/plan.js";
import {
  type Field,
  type Holder,
  holderOf,
  itemSlotOf,
  type ObjectShape,
  type Shape,
  type Slot,
} from "../../model/shape.js";
import type { Tag } from "../../model/tag.js";
import { looseKey } from "../../model/words.js";
import { cached, firstOf, groupBy, lazy } from "../../support/collections.js";
import type { Scope } from "../core/job.js";
import { ignoredAs, keyOfField } from "../tags/effective-tag.js";
import {
  caseEntries,
  entriesOf,
  further,
  type Hop,
  keyField,
  lastField,
  methodEntries,
  type SourceEntry,
  stepsTo,
} from "./sources.js";

/** The source, as the target's fields search it. */
export interface View {
  /** Its keys are known only at run time. */
  readonly untyped: boolean;
  /** It is untyped, and read as `any` with no search for its keys. */
  readonly isTrusted: boolean;
  readonly entries: readonly SourceEntry[];
  /** Returns the flattened objects that this key names, or what it names inside them. */
  envelopes(key: readonly string[]): SourceEntry[];
  /** Returns the entries of the best rank for a key: none, one, or a tie. `tag` is that of the target. */
  find(key: readonly string[], isFree: (entry: SourceEntry) => boolean, tag?: Tag): SourceEntry[];
  /** Whether a tag of the source names a path below this key. */
  hasPathBelow(key: readonly string[]): boolean;
  /** Whether a flat field's key starts with this one. */
  hasLongerKey(key: readonly string[]): boolean;
}

interface Index {
  readonly entries: readonly SourceEntry[];
  readonly exact: ReadonlyMap<string, SourceEntry[]>;
  readonly loose: ReadonlyMap<string, SourceEntry[]>;
  /** The object that has these entries, and the way to it. */
  readonly owner?: { readonly shape: ObjectShape; readonly way?: SourceEntry } | undefined;
}

const exactKey = (key: readonly string[]): string => key.join("\0");
const joinedKey = (key: readonly string[]): string => looseKey(key.join(""));
const isMethod = ({ hops }: SourceEntry): boolean =>
  hops.at(-1)?.field.read === "method" && hops.at(-1)?.tag?.key === undefined;

export function typedView(scope: Scope, shape: ObjectShape, siblings: readonly Field[]): View {
  const { match } = scope.options;
  const absent = siblings.map((field): SourceEntry => {
    const tag = field.tag(scope.from.tagName);
    return { key: keyOfField(field, tag), hops: [{ field: { ...field, read: "absent" }, tag }] };
  });
  const all: SourceEntry[] = [...entriesOf(scope, shape), ...absent];
  const root: Index = indexOf(match === "tags" ? all.filter(({ hops }) => hops[0]?.tag !== undefined) : all);
  const whole: Index = { ...(match === "tags" ? indexOf(all) : root), owner: { shape } };
  const cases = lazy(() => indexOf(root.entries.flatMap((entry) => caseEntries(scope, entry))));
  const flattened = lazy(() => indexOf(entriesOf(scope, shape, true).filter(({ hops }) => isFlattening(hops[0]))));
  const children: Map<SourceEntry, Index> = new Map();
  const below = (parent: SourceEntry): Index =>
    cached(children, parent, (): Index => {
      const last: Field | undefined = lastField(parent);
      const held: Shape | undefined = last?.read === "absent" ? undefined : last?.slot().shape;
      const inner: Shape | undefined = held?.kind === "value" ? held.asObject?.() : held;
      if (inner?.kind !== "object") return indexOf([]);
      const holder: Holder | undefined = holderOf(inner);
      if (holder?.holds === "value") return inHolder(parent, holder.content.shape);
      // A path may also lead through a flattened object by that object's name.
      const envelopes = entriesOf(scope, inner, true).filter(
        ({ hops }) => isFlattening(hops[0]) && isFlattening(parent.hops.at(-1)),
      );
      const entries = [...entriesOf(scope, inner), ...envelopes].map((entry) => further(parent, entry));
      return indexOf(entries, { shape: inner, way: parent });
    });

  /** The fields of what a holder holds are read once it is open, as those of a list's items are. */
  const inHolder = (parent: SourceEntry, content: Shape): Index =>
    indexOf(content.kind === "object" ? entriesOf(scope, content).map((entry) => further(parent, entry, true)) : []);

  /** A path that a tag spells out may use the keys of the other side or its names. */
  const byPath = (index: Index, key: readonly string[], isWritten: boolean): SourceEntry[] => {
    const [first = "", ...rest] = key;
    const named: SourceEntry[] = index.entries.filter((entry) => lastField(entry)?.name === first);
    const heads =
      [index.exact.get(first), named, match === "loose" ? index.loose.get(looseKey(first)) : []].find(
        (found) => found?.length,
      ) ?? (isWritten ? methodsIn(index, first) : []);
    if (rest.length === 0) return heads;
    return heads.flatMap((head): SourceEntry[] => {
      const own =
        inRecord(head, rest) ??
        (scope.options.trust ? inTrusted(head, rest) : undefined) ??
        below(head).exact.get(exactKey(rest)) ??
        byPath(below(head), rest, isWritten);
      const last: Field | undefined = lastField(head);
      if (own.length > 0 || !isWritten || last === undefined || last.read === "absent") return own;
      return inItemsOf(last.slot().shape, rest).map((inItems) => ({ ...further(head, inItems, true), key: head.key }));
    });
  };
  const methodsIn = ({ owner }: Index, name: string): SourceEntry[] =>
    owner === undefined
      ? []
      : methodEntries(scope, owner.shape, name).map((entry) => (owner.way ? further(owner.way, entry) : entry));
  const inItemsOf = (list: Shape, key: readonly string[], outer: readonly Shape[] = []): SourceEntry[] => {
    const item: Shape | undefined = itemSlotOf(list)?.shape;
    if (item === undefined || outer.includes(item)) return [];
    const own = item.kind === "object" ? byPath(indexOf(entriesOf(scope, item), { shape: item }), key, true) : [];
    return own.length > 0
      ? own
      : inItemsOf(item, key, [...outer, item]).map((inItems) => ({ key: [], hops: [], inItems }));
  };
  const byJoinedPath = (index: Index, loose: string): SourceEntry[] =>
    Array.from({ length: Math.max(loose.length - 1, 0) }, (_, at) => at + 1).flatMap((length) =>
      (index.loose.get(loose.slice(0, length)) ?? []).flatMap(
        (head) => below(head).loose.get(loose.slice(length)) ?? byJoinedPath(below(head), loose.slice(length)),
      ),
    );

  return {
    untyped: false,
    isTrusted: false,
    entries: root.entries,
    envelopes: (key) => byPath(flattened(), key, true),
    find: (key, isFree, tag): SourceEntry[] => {
      const isWritten: boolean = tag?.key !== undefined;
      const isName: boolean = isWritten && tag?.entry !== undefined;
      const [name = ""] = key;
      const equal: SourceEntry[] = root.exact.get(exactKey(key)) ?? [];
      const alike: SourceEntry[] = match === "loose" ? (root.loose.get(joinedKey(key)) ?? []) : [];
      const ranks: (() => SourceEntry[])[] = [
        (): SourceEntry[] => equal.filter((entry) => !isMethod(entry)),
        (): SourceEntry[] => (key.length > 1 ? byPath(whole, key, isWritten) : []),
        (): SourceEntry[] => alike.filter((entry) => !isMethod(entry)),
        (): SourceEntry[] => (match === "loose" ? byJoinedPath(root, joinedKey(key)) : []),
        (): SourceEntry[] => equal,
        (): SourceEntry[] => alike,
        (): SourceEntry[] => cases().exact.get(exactKey(key)) ?? [],
        (): SourceEntry[] => (match === "loose" ? (cases().loose.get(joinedKey(key)) ?? []) : []),
        // The editor offers a mapper's author the fields' names, whatever keys their tags give them.
        (): SourceEntry[] => (isName && scope.mapping.config.declaration ? byPath(whole, key, true) : []),
        (): SourceEntry[] => (key.length === 1 && isWritten ? methodsIn(whole, name) : []),
        // A field `isActive` takes `isActive()` just as a field `active` does.
        (): SourceEntry[] =>
          name.startsWith("is")
            ? (root.loose.get(joinedKey(key).slice(2)) ?? []).filter(
                (entry) =>
                  isMethod(entry) &&
                  looseKey(entry.hops.at(-1)?.field.name ?? "") === joinedKey(key) &&
                  (match === "loose" || entry.hops.at(-1)?.field.name === name),
              )
            : [],
        (): SourceEntry[] => {
          const standIn: string | undefined = key.length === 1 ? shape.facts?.().fallbacks?.get(name) : undefined;
          return standIn === undefined ? [] : (root.exact.get(standIn) ?? []);
        },
      ];
      const best = firstOf(ranks, (rank) => [preferFields(rank().filter(isFree))].find((found) => found.length > 0));
      return settledByName(best ?? [], isWritten);
    },
    hasPathBelow: (key) =>
      root.entries.some(
        (entry) => entry.key.length > key.length && key.every((part, at) => isSame(part, entry.key[at], match)),
      ),
    hasLongerKey: (key): boolean => {
      const start: string = joinedKey(key);
      return [...root.loose.keys()].some((loose) => loose !== start && loose.startsWith(start));
    },
  };
}

/** Every key that is not ignored is there to be asked for; the data decides at run time. */
export function untypedView(scope: Scope, value: Slot, isTrusted: boolean): View {
  const isIgnored = (part: string): boolean =>
    [scope, ...scope.callers].some((one) => one.lifted.to.size === 0 && ignoredAs(one, part).length > 0);
  return {
    untyped: true,
    isTrusted,
    entries: [],
    envelopes: () => [],
    find: (key) =>
      key.some(isIgnored) ? [] : [{ key, hops: [{ field: keyField(key.join("."), value), tag: undefined }] }],
    hasPathBelow: () => false,
    hasLongerKey: () => false,
  };
}

/** Returns the steps that read an entry. Trusted data is read as a person would write it, with `?.` along a path. */
export function stepsIn(view: View, entry: SourceEntry, updating: boolean, isLoose: boolean): Step[] {
  if (!view.untyped) return stepsTo(entry, updating, isLoose);
  if (!view.isTrusted) return stepsTo(entry, false).map((step) => ({ ...step, read: "index", path: entry.key }));
  return entry.key.map((name, at) => ({
    name,
    read: name in Object.prototype ? "own" : "property",
    afterAbsent: at > 0,
  }));
}

function isFlattening(hop: Hop | undefined): boolean {
  return hop?.tag?.role === "spread";
}

/** A key that is written out, on either side, settles the tie between an own field and a flattened one. */
function settledByName(entries: SourceEntry[], isWritten: boolean): SourceEntry[] {
  const own: SourceEntry[] = entries.filter(({ hops }) => !hops.slice(0, -1).some(isFlattening));
  const isNamed: boolean = isWritten || own[0]?.hops.at(-1)?.tag?.key !== undefined;
  return own.length === 1 && isNamed ? own : entries;
}

function indexOf(entries: readonly SourceEntry[], owner?: Index["owner"]): Index {
  return {
    owner,
    entries,
    exact: groupBy(entries, ({ key }) => exactKey(key)),
    loose: groupBy(entries, ({ key }) => joinedKey(key)),
  };
}

function isSame(left: string, right: string | undefined, match: string): boolean {
  return left === right || (match === "loose" && looseKey(left) === looseKey(right ?? ""));
}

/** A field beats a `getName()` method, and a variant's own field beats that of another variant. */
function preferFields(entries: SourceEntry[]): SourceEntry[] {
  const fields: SourceEntry[] = entries.filter((entry) => !isMethod(entry) && entry.hops[0]?.field.read !== "absent");
  // A class's getter stands for the field of its `props` that has the same name.
  const getters: SourceEntry[] = fields.filter(({ hops }) => hops.length === 1 && hops[0]?.field.read === "getter");
  const isBehind = ({ hops }: SourceEntry): boolean =>
    hops.length > 1 && getters.some((getter) => getter.hops[0]?.field.name === hops.at(-1)?.field.name);
  return fields.length > 0
    ? fields.filter((entry) => !isBehind(entry))
    : entries.some(isMethod)
      ? entries
      : entries.slice(0, 1);
}

/** Under `trust`, a path may lead on into a field of the type `any`. */
function inTrusted(head: SourceEntry, key: readonly string[]): SourceEntry[] | undefined {
  const slot: Slot | undefined = lastField(head)?.slot();
  if (slot?.shape.kind !== "unknown" || slot.shape.text() !== "any") return undefined;
  const hops: Hop[] = key.map((name) => ({ field: { ...keyField(name, slot), read: "property" }, tag: undefined }));
  return [further(head, { key, hops })];
}

function inRecord(head: SourceEntry, [name, ...more]: readonly string[]): SourceEntry[] | undefined {
  const shape: Shape | undefined = lastField(head)?.slot().shape;
  if (shape?.kind !== "record" || name === undefined || more.length > 0 || shape.key().shape.text() !== "string")
    return undefined;
  return [further(head, { key: [name], hops: [{ field: keyField(name, shape.value()), tag: undefined }] })];
}
