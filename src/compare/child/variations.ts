// Changes to one place in the arguments. They are listed from the types, so that none is left to chance.
import type { Inputs, ObjectSpec, ValueSpec } from "../value-spec.js";
import { type Drawer, GUESSES, ODD_NUMBERS, ODD_TEXTS } from "./draw.js";
import { isNode, type ObjectSample, type Sample, type Trial, withKey, withoutKey } from "./sample.js";

export interface Variation {
  /** 0 must be tried, 1 should be, and 2 is tried if there is room. */
  readonly rank: number;
  of(base: readonly Sample[]): Trial;
}

/** It returns `MISSING` to take a key away. */
type Change = (old: Sample) => Sample | typeof MISSING;

/** A place in the arguments. */
interface Site {
  readonly spec: number;
  /** How far it lies below the last place that is seen to be read. */
  readonly unread: number;
  /** The specs on the way to it. */
  readonly trail: readonly number[];
  /** What its type allows. A member of a union is no place of its own, and has neither absence tried. */
  readonly absence: "optional" | "required" | "item" | "none";
  put(base: readonly Sample[], change: Change): Sample[];
}

const MISSING: unique symbol = Symbol("missing");
const EXTRA_KEY: string = "extraKey";
const MOST_SITES: number = 4000;
const DEEPEST_UNREAD: number = 4;
const LONG_LIST: number = 12;

export function variationsOf(inputs: Inputs, drawer: Drawer): Variation[] {
  const sites: Site[] = inputs.parameters.map(({ spec, isOptional, mayBeAbsent }, index): Site => ({
    spec,
    unread: 0,
    trail: [],
    absence: isOptional ? "optional" : mayBeAbsent ? "required" : "none",
    put: (base, change) => base.with(index, present(change(base[index]))),
  }));
  const variations: Variation[] = [];
  for (const site of sites) {
    const add = (isKey: boolean, isOutside: boolean, change: Change): void => {
      const isTop: boolean = site.trail.filter((spec) => drawer.specAt(spec).kind === "object").length <= 1;
      const isNear: boolean = site.unread === 0 || isTop;
      const rank: number = isKey ? (isNear ? 0 : site.unread <= 1 ? 1 : 2) : site.unread === 0 ? 1 : 2;
      variations.push({ rank, of: (base) => ({ given: site.put(base, change), isOutside }) });
    };
    const spec: ValueSpec = drawer.specAt(site.spec);
    if (site.absence !== "item" || !inputs.hasSoundLists) addAbsences(site, spec, drawer, add);
    addValues(spec, site.spec, drawer, add);
    const isRecursing: boolean = site.trail.filter((earlier) => earlier === site.spec).length > 1;
    if (!isRecursing && site.unread < DEEPEST_UNREAD && sites.length < MOST_SITES)
      sites.push(...sitesIn(site, spec, drawer));
  }
  return variations.toSorted((left, right) => left.rank - right.rank);
}

type Add = (isKey: boolean, isOutside: boolean, change: Change) => void;

function present(sample: Sample | typeof MISSING): Sample {
  return sample === MISSING ? undefined : sample;
}

function addAbsences({ absence }: Site, spec: ValueSpec, drawer: Drawer, add: Add): void {
  if (absence === "none") return;
  const members: ValueSpec[] = spec.kind === "union" ? spec.members.map((member) => drawer.specAt(member)) : [spec];
  const allows = (value: null | undefined): boolean =>
    members.some((each) => each.kind === "constant" && each.value === value);
  if (!allows(null)) add(true, true, () => null);
  if (absence !== "item") add(true, absence === "required", () => MISSING);
  else if (!allows(undefined)) add(false, true, () => undefined);
}

function addValues(spec: ValueSpec, index: number, drawer: Drawer, add: Add): void {
  const addAll = (isKey: boolean, values: readonly Sample[]): void =>
    values.forEach((value) => add(isKey, false, () => value));
  switch (spec.kind) {
    case "union":
      for (const [at, member] of spec.members.entries()) {
        const inner: ValueSpec = drawer.specAt(member);
        const isUsual: boolean = inner.kind === "constant" ? inner.value !== undefined : !spec.isUntyped || at === 0;
        add(isUsual, false, () => drawer.plain(member));
      }
      return addAll(true, spec.isUntyped ? ["", 0] : []);
    case "text":
      addAll(true, ["", ...spec.constants]);
      addAll(false, [...ODD_TEXTS.slice(0, 1), drawer.pick(ODD_TEXTS)]);
      return addAll(false, GUESSES.includes(spec.flavour) ? [] : ["word", ...ODD_TEXTS.slice(1, 6)]);
    case "number":
      addAll(true, [0, ...spec.constants.flatMap((constant) => [constant - 1, constant, constant + 1])]);
      return addAll(false, [-1, 2.5, drawer.pick(ODD_NUMBERS)]);
    case "bigint":
      return addAll(true, [0n, 2n ** 64n + 1n]);
    case "date":
      add(false, true, () => ({ kind: "date", time: Number.NaN }));
      return addAll(false, [{ kind: "date", time: 0 }]);
    case "list":
    case "set":
      add(false, false, () => ({
        kind: spec.kind,
        items: Array.from({ length: LONG_LIST }, (_, at) => drawer.plain(spec.item, at > 2)).reverse(),
      }));
      add(false, false, () => ({ kind: spec.kind, items: Array<Sample>(2).fill(drawer.plain(spec.item)) }));
      return addAll(true, [{ kind: spec.kind, items: [] }]);
    case "map":
    case "tuple":
      return add(true, false, () => drawer.plain(index, true));
    case "object":
      add(false, false, () => drawer.plain(index, true));
      add(true, true, (old) => withKey(asObject(old, spec, index, drawer), EXTRA_KEY, drawer.text("word")));
      for (const extra of spec.extras)
        add(true, true, (old) => withKey(asObject(old, spec, index, drawer), extra.key, drawer.plain(extra.spec)));
      return;
    default:
  }
}

/** The sample if it is of this spec, and otherwise a new one that is. */
function asObject(old: Sample, spec: ObjectSpec, index: number, drawer: Drawer): ObjectSample {
  if (isNode(old, "object") && old.spec === spec) return old;
  const drawn: Sample = drawer.plain(index);
  return isNode(drawn, "object") ? drawn : { kind: "object", spec, keys: [], items: [] };
}

function sitesIn(site: Site, spec: ValueSpec, drawer: Drawer): Site[] {
  const inner = (
    index: number,
    absence: Site["absence"],
    unread: number,
    put: (old: Sample, change: Change) => Sample | typeof MISSING,
  ): Site => ({
    spec: index,
    unread,
    absence,
    trail: [...site.trail, site.spec],
    put: (base, change) => site.put(base, (old) => put(old, change)),
  });
  const item = (index: number, at: number): Site =>
    inner(index, "item", site.unread, (old, change) => {
      const isFilled = (sample: Sample): boolean => isNode(sample, "list", "set", "map") && sample.items.length > at;
      const holder: Sample = isFilled(old) && spec.kind !== "tuple" ? old : drawer.plain(site.spec);
      if (!isNode(holder, "list", "set", "map") || !isFilled(holder)) return holder;
      return { ...holder, items: holder.items.with(at, present(change(holder.items[at]))) };
    });
  switch (spec.kind) {
    case "union":
      return (spec.isUntyped ? spec.members.slice(0, 1) : spec.members)
        .filter((member) => drawer.specAt(member).kind !== "constant")
        .map((member) =>
          inner(member, "none", site.unread, (old, change) =>
            change(isOfMember(old, member, spec.members, drawer) ? old : undefined),
          ),
        );
    case "list":
    case "set":
      return [item(spec.item, 0)];
    case "map":
      return [item(spec.value, 0)];
    case "tuple":
      return spec.items.map(item);
    case "json":
    case "promise":
      return [
        inner(spec.value, "none", site.unread, (old, change) => ({
          kind: spec.kind,
          value: present(change(isNode(old, "json", "promise") ? old.value : undefined)),
        })),
      ];
    case "object": {
      const { fields, index, instanceOf } = spec;
      const entries = index ? [{ key: "0", spec: index.value, isOptional: true, isRead: false }] : [];
      return [...fields, ...entries].map(({ key, spec: field, isOptional, isRead }): Site => {
        const unread: number = isRead ? 0 : site.unread + (instanceOf === undefined ? 1 : 0.25);
        return inner(field, isOptional ? "optional" : "required", unread, (old, change) => {
          const holder: ObjectSample = asObject(old, spec, site.spec, drawer);
          const changed: Sample | typeof MISSING = change(holder.items[holder.keys.indexOf(key)]);
          return changed === MISSING ? withoutKey(holder, key) : withKey(holder, key, changed);
        });
      });
    }
    default:
      return [];
  }
}

/** An object knows its spec, but a collection could be any member of its kind. */
function isOfMember(sample: Sample, member: number, members: readonly number[], drawer: Drawer): boolean {
  if (!isNode(sample, "list", "set", "map")) return true;
  const { kind }: ValueSpec = drawer.specAt(member);
  const isRival = (other: number): boolean => other !== member && [kind, "tuple"].includes(drawer.specAt(other).kind);
  return sample.kind === kind && !members.some(isRival);
}
