import type { Field, ObjectShape, Shape, Slot } from "../../model/shape.js";
import { looseKey } from "../../model/words.js";
import { cached, firstOf, groupBy, lazy } from "../../support/lazy.js";
import type { Scope } from "../job.js";
import { ignoredAs, keyOfField } from "./effective-tag.js";
import { caseEntries, entriesOf, type SourceEntry, keyField } from "./sources.js";

/** The source, as the target's fields search it. */
export interface View {
  /** Its keys are known only at run time. */
  readonly untyped: boolean;
  readonly entries: readonly SourceEntry[];
  /** Returns the entries of the best rank for a key: none, one, or a tie. With `isName`, a field's name fits too. */
  find(key: readonly string[], isFree: (entry: SourceEntry) => boolean, isName?: boolean): SourceEntry[];
  /** Whether a tag of the source names a path below this key. */
  hasPathBelow(key: readonly string[]): boolean;
  /** Whether a flat field's key starts with this one. */
  hasLongerKey(key: readonly string[]): boolean;
}

interface Index {
  readonly entries: readonly SourceEntry[];
  readonly exact: ReadonlyMap<string, SourceEntry[]>;
  readonly loose: ReadonlyMap<string, SourceEntry[]>;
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
  const whole: Index = match === "tags" ? indexOf(all) : root;
  const cases = lazy(() => indexOf(root.entries.flatMap((entry) => caseEntries(scope, entry))));
  const children: Map<SourceEntry, Index> = new Map();
  const below = (parent: SourceEntry): Index =>
    cached(children, parent, (): Index => {
      const last: Field | undefined = parent.hops.at(-1)?.field;
      const held: Shape | undefined = last?.read === "absent" ? undefined : last?.slot().shape;
      const inner: Shape | undefined = held?.kind === "value" ? held.asObject?.() : held;
      return indexOf(
        inner?.kind === "object"
          ? entriesOf(scope, inner).map(({ key, hops }) => ({ key, hops: [...parent.hops, ...hops] }))
          : [],
      );
    });

  /** A path that a tag spells out may use the keys of the other side or its names. */
  const byPath = (index: Index, key: readonly string[]): SourceEntry[] => {
    const [first = "", ...rest] = key;
    const named: SourceEntry[] = index.entries.filter(({ hops }) => hops.at(-1)?.field.name === first);
    const heads =
      [index.exact.get(first), named, match === "loose" ? index.loose.get(looseKey(first)) : []].find(
        (found) => found?.length,
      ) ?? [];
    return rest.length === 0
      ? heads
      : heads.flatMap(
          (head) => inRecord(head, rest) ?? below(head).exact.get(exactKey(rest)) ?? byPath(below(head), rest),
        );
  };
  const byJoinedPath = (index: Index, loose: string): SourceEntry[] =>
    Array.from({ length: Math.max(loose.length - 1, 0) }, (_, at) => at + 1).flatMap((length) =>
      (index.loose.get(loose.slice(0, length)) ?? []).flatMap(
        (head) => below(head).loose.get(loose.slice(length)) ?? byJoinedPath(below(head), loose.slice(length)),
      ),
    );

  return {
    untyped: false,
    entries: root.entries,
    find: (key, isFree, isName): SourceEntry[] => {
      const equal: SourceEntry[] = root.exact.get(exactKey(key)) ?? [];
      const alike: SourceEntry[] = match === "loose" ? (root.loose.get(joinedKey(key)) ?? []) : [];
      const ranks: (() => SourceEntry[])[] = [
        (): SourceEntry[] => equal.filter((entry) => !isMethod(entry)),
        (): SourceEntry[] => (key.length > 1 ? byPath(whole, key) : []),
        (): SourceEntry[] => alike.filter((entry) => !isMethod(entry)),
        (): SourceEntry[] => (match === "loose" ? byJoinedPath(root, joinedKey(key)) : []),
        (): SourceEntry[] => equal,
        (): SourceEntry[] => alike,
        (): SourceEntry[] => cases().exact.get(exactKey(key)) ?? [],
        (): SourceEntry[] => (match === "loose" ? (cases().loose.get(joinedKey(key)) ?? []) : []),
        // The editor offers a mapper's author the fields' names, whatever keys their tags give them.
        (): SourceEntry[] => (isName && scope.mapping.config.declaration ? byPath(whole, key) : []),
      ];
      return firstOf(ranks, (rank) => [preferFields(rank().filter(isFree))].find((found) => found.length > 0)) ?? [];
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
export function untypedView(scope: Scope, value: Slot): View {
  const isIgnored = (part: string): boolean =>
    [scope, ...scope.callers].some((one) => one.lifted.to.size === 0 && ignoredAs(one, part).length > 0);
  return {
    untyped: true,
    entries: [],
    find: (key) =>
      key.some(isIgnored) ? [] : [{ key, hops: [{ field: keyField(key.join("."), value), tag: undefined }] }],
    hasPathBelow: () => false,
    hasLongerKey: () => false,
  };
}

function indexOf(entries: readonly SourceEntry[]): Index {
  return {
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
  return fields.length > 0 ? fields : entries.some(isMethod) ? entries : entries.slice(0, 1);
}

function inRecord(head: SourceEntry, [name, ...more]: readonly string[]): SourceEntry[] | undefined {
  const shape: Shape | undefined = head.hops.at(-1)?.field.slot().shape;
  if (shape?.kind !== "record" || name === undefined || more.length > 0 || shape.key().shape.text() !== "string")
    return undefined;
  return [{ key: [name], hops: [...head.hops, { field: keyField(name, shape.value()), tag: undefined }] }];
}
