import type { Construction, Conversion } from "../../model/plan.js";
import type { Model, TypeOracle } from "../../model/reading.js";
import { membersOf, type ObjectShape, type Shape } from "../../model/shape.js";
import type { Tag } from "../../model/tag.js";
import { listWords, looseKey } from "../../model/words.js";
import { constructOf, isMakerName, namingOf } from "../classes/makers.js";
import { onlyValue } from "../core/constants.js";
import type { Job, RootedFields, Scope, Side } from "../core/job.js";
import { advise } from "../messages/remedies.js";
import { keyOfField } from "../tags/effective-tag.js";
import { fieldsToOneof, flatShape, flatSide } from "../unions/oneof.js";
import { untypedKey } from "../untyped/spelling.js";
import { getterTargets } from "../updates/remake.js";
import { checkFieldCount, checkSpreadDepth } from "./size.js";
import { entryPath, type SourceEntry } from "./sources.js";
import { functionHelp, type Layout, layoutsOf, loosened, type Obstacle, propertiesOf, type Target } from "./targets.js";
import type { View } from "./view.js";

/** What the keys of a nested target's fields start with. */
export interface Prefix {
  /** Inside a flattened target: the real path to it, by which a tag of the source can still name its fields. */
  readonly envelope?: readonly string[] | undefined;
  readonly path: readonly string[];
  readonly text: string;
  /** The nested targets that lead here. */
  readonly within: readonly Shape[];
  /** The mapper's entries for the fields of this target. */
  readonly rooted?: RootedFields | undefined;
}

/** Why a target field has no source, where more can be said than that none matches. */
export interface Miss {
  /** The key that was looked for, with its prefix. */
  readonly key: readonly string[];
  /** Of a nested target that flat fields fill in part: the required fields that they do not. */
  readonly lacking?: readonly string[] | undefined;
  /** All the fields of its object that have no source. */
  readonly missing?: readonly Target[] | undefined;
}

export type Match = { readonly target: Target } & (
  | { readonly kind: "none" | "hidden"; readonly miss?: Miss | undefined }
  | { readonly kind: "whole" }
  | { readonly kind: "entry"; readonly entry: SourceEntry }
  | { readonly kind: "tie"; readonly entries: readonly SourceEntry[] }
  /** A nested target that is built from the source's own fields. */
  | {
      readonly kind: "group";
      readonly prefix: Prefix;
      readonly matched: Matched | Obstacle;
      /** No tag asked for it: the names of flat fields merely start with the nested target's. */
      readonly isLoose?: boolean | undefined;
      /** The source's own object for this target. The target is absent when that is. */
      readonly anchor?: SourceEntry | undefined;
      /** Set for a oneof, which is built in its flat form first. */
      readonly oneof?: { readonly flat: Side; readonly make: Conversion } | undefined;
    }
);

export interface Matched {
  readonly construction: Construction;
  readonly matches: readonly Match[];
  /** Set if a class's constructor or factory was picked, and not named by the user. */
  readonly picked?: { readonly shape: ObjectShape; readonly prefix: Prefix } | undefined;
  /** Why each of the class's factories was passed over. */
  readonly passedOver?: readonly string[] | undefined;
}

export interface Matching {
  readonly types: TypeOracle;
  /** For a reader: its source before the keys were looked up. */
  readonly data?: Side | undefined;
  readonly scope: Scope;
  readonly view: View;
  readonly updating: boolean;
  /** Set inside a loosely matched nested target, which gets only what nothing else took. */
  readonly taken?: ReadonlySet<string> | undefined;
  /** Set inside a nested target whose inputs all lie in one source field, and that is absent if that field is. */
  readonly parentTested?: boolean | undefined;
  /** The path of a source object that is known to be present here. */
  readonly anchor?: string | undefined;
}

export const NO_PREFIX: Prefix = { path: [], text: "", within: [] };

/** Returns the prefix for the fields of a job's own target. A mapper's entries apply only between its two models. */
export function prefixFor({ scope, from, to }: Job): Prefix {
  const isOf = ({ slot }: Model, { slot: { shape } }: Side): boolean =>
    [slot.shape, ...membersOf(slot.shape)].some(
      ({ id }) => id === shape.id || (shape.kind === "object" && shape.mergedFrom === id),
    );
  return scope.rooted.size > 0 && !scope.isCopy && isOf(scope.from, from) && isOf(scope.to, to)
    ? { ...NO_PREFIX, rooted: scope.rooted }
    : NO_PREFIX;
}

/**
 * Finds the source of each of the target's fields, and for a class the constructor that suits them, unless a tag names
 * one.
 */
export function matchObject(
  matching: Matching,
  side: Side,
  shape: ObjectShape,
  prefix: Prefix,
  maker?: string,
): Matched | Obstacle {
  const { scope, view } = matching;
  checkFieldCount(shape, shape.members().fields.length);
  if (matching.updating)
    return {
      construction: { kind: "update" },
      matches: matchTargets(
        matching,
        [...propertiesOf(scope, side, shape), ...getterTargets(matching, side, shape, maker)],
        prefix,
      ),
    };
  const spreads = (parameter: Target): boolean => {
    if (parameter.tag !== undefined || prefix.rooted?.has(parameter.field.name)) return false;
    const isField: boolean = shape
      .members()
      .fields.some(({ name }) => looseKey(name) === looseKey(parameter.field.name));
    return view.untyped ? !isField : matchTargets(matching, [parameter], prefix).every(({ kind }) => kind === "none");
  };
  const named: string | undefined = maker ?? constructOf(scope, shape);
  const layouts: Layout[] | Obstacle = layoutsOf(matching, side, shape, spreads, named);
  if (!Array.isArray(layouts)) return layouts;
  const options = layouts.map(({ construction, parameters, properties }) => {
    const matches: Match[] = matchTargets(matching, [...parameters, ...properties], prefix);
    const own: Match[] = matches.slice(0, parameters.length);
    const later: Match[] = matches
      .slice(parameters.length)
      .filter((match) => !own.some((parameter) => isGivenBy(parameter, match)));
    return {
      construction,
      matches: [...own, ...later],
      own,
      complete: own.every(isSettled),
      used: entriesIn(own).length,
    };
  });
  const ranked = options.toSorted((a, b) => Number(b.complete) - Number(a.complete) || b.used - a.used);
  if (named !== undefined && ranked[0] !== undefined) return ranked[0];
  const constructors = options.filter(({ construction }) => construction.kind !== "factory");
  // A factory without parameters makes some particular instance, such as `Money.zero()`.
  const factories = options.filter(
    (option) =>
      option.construction.kind === "factory" && option.complete && (option.used > 0 || constructors.length === 0),
  );
  const [best, rival] =
    [constructors.filter(({ complete }) => complete), factories, constructors]
      .find((found) => found.length > 0)
      ?.toSorted((a, b) => b.used - a.used) ?? [];
  const nameOf = (construction: Construction): string => (construction.kind === "factory" ? construction.fn.name : "");
  const lacking: string[] = options.flatMap(({ construction, own }) =>
    leavesIn(construction.kind === "factory" ? own : [])
      .filter((match) => !isSettled(match))
      .slice(0, 1)
      .map(({ target }) => `${target.field.name} of ${nameOf(construction)}`),
  );
  if (best === undefined) {
    return {
      reason: `its constructor is not public, and nothing matches ${listWords(lacking, "or")}`,
      help: advise`give the source a field with that key, or ${functionHelp(shape)}`,
    };
  }
  if (rival !== undefined && rival.used === best.used && nameOf(rival.construction) !== nameOf(best.construction)) {
    return {
      reason: `${nameOf(best.construction)} and ${nameOf(rival.construction)} fit equally well`,
      help: advise`name the one you mean with ${namingOf(scope, side, shape, nameOf(best.construction))}`,
    };
  }
  return { ...best, picked: shape.class && { shape, prefix }, passedOver: best.complete ? [] : lacking };
}

/**
 * Whether the constructor or factory gets the field's value inside this parameter, so that it is not assigned again.
 */
function isGivenBy(parameter: Match, property: Match): boolean {
  const { name } = property.target.field;
  return leavesIn([parameter]).some((leaf: Match): boolean => {
    if (leaf.kind !== "entry" && leaf.kind !== "whole") return false;
    const { field, side } = leaf.target;
    if (leaf.kind === "entry" && property.kind === "entry" && looseKey(field.name) === looseKey(name))
      return entryPath(leaf.entry) === entryPath(property.entry);
    const { shape } = side.slot;
    const holdsIt: boolean =
      shape.kind === "object" &&
      shape.class === undefined &&
      shape.members().fields.some((inner) => inner.name === name);
    return holdsIt && parameter.target.field.fills?.(name, field.name) === true;
  });
}

/** The matches of plain fields, those of nested targets included. */
export function leavesIn(matches: readonly Match[]): Match[] {
  return matches.flatMap((match) =>
    match.kind === "group" && "matches" in match.matched ? leavesIn(match.matched.matches) : [match],
  );
}

export function entriesIn(matches: readonly Match[]): SourceEntry[] {
  return leavesIn(matches).flatMap((match) =>
    match.kind === "entry" ? [match.entry] : match.kind === "tie" ? match.entries : [],
  );
}

function keyOfTarget({ scope, view }: Matching, { field, tag }: Target, prefix: Prefix): readonly string[] {
  if (tag?.isRooted && tag.key !== undefined) return tag.key;
  if (view.untyped) return [...prefix.path, ...untypedKey(scope, field, tag, prefix.text)];
  const real: readonly string[] | undefined = prefix.envelope && [...prefix.envelope, field.name];
  if (real && view.entries.some(({ key }) => real.every((part, at) => key[at] === part))) return real;
  const [first = "", ...rest] = keyOfField(field, tag);
  return [...prefix.path, prefix.text + first, ...rest];
}

/** Whether the target field has a source, or can do without one. */
function isSettled(match: Match): boolean {
  if (match.kind === "group") return "matches" in match.matched && match.matched.matches.every(isSettled);
  const { field, tag, side } = match.target;
  return (
    match.kind !== "none" ||
    field.optional ||
    field.initialized ||
    tag?.default !== undefined ||
    onlyValue(side.slot, side.ref) !== undefined ||
    match.target.isSetBySuper?.() === true
  );
}

function matchTargets(matching: Matching, targets: readonly Target[], prefix: Prefix): Match[] {
  const matches: Match[] = targets
    .map((target) => matchTarget(matching, loosened(withRootedTag(matching.scope, target, prefix)), prefix))
    .map((match, _, all) => (isOpen(match) ? (oneofGroup(matching, match.target, prefix, all) ?? match) : match));
  if (matching.scope.options.match !== "loose" || matches.every(({ kind }) => kind !== "none")) return matches;
  const taken: Set<string> = new Set([...(matching.taken ?? []), ...entriesIn(matches).map(entryPath)]);
  return matches.map((match: Match): Match => {
    const key: readonly string[] = keyOfTarget(matching, match.target, prefix);
    if (!isOpen(match) || match.target.side.slot.shape.kind !== "object" || !matching.view.hasLongerKey(key))
      return match;
    const group: Match = groupFor({ ...matching, taken }, match.target, {
      ...prefix,
      path: key,
      text: "",
      rooted: undefined,
      envelope: undefined,
    });
    const entries: SourceEntry[] = entriesIn([group]);
    if (entries.length === 0) return match;
    if (!matching.updating && !isSettled(group)) {
      const lacking: string[] = leavesIn([group]).flatMap((leaf) => (isSettled(leaf) ? [] : [leaf.target.side.path]));
      return { ...match, miss: { key, lacking } };
    }
    for (const entry of entries) taken.add(entryPath(entry));
    return group.kind === "group" ? { ...group, isLoose: true } : group;
  });
}

/** Whether the field has no source yet, and may still be given one. */
function isOpen(match: Match): match is Extract<Match, { kind: "none" | "hidden" }> {
  return match.kind === "none" && !match.target.tag?.isUnlisted;
}

/** A oneof without a source takes the fields that are named after its cases, of those that nothing else took. */
function oneofGroup(matching: Matching, target: Target, prefix: Prefix, others: readonly Match[]): Match | undefined {
  const shape: ObjectShape | undefined = flatShape(target.side.slot.shape);
  const make: Conversion | undefined = shape && fieldsToOneof(target.side);
  if (shape === undefined || make === undefined || prefix.within.includes(shape)) return undefined;
  const taken: Set<string> = new Set([...(matching.taken ?? []), ...entriesIn(others).map(entryPath)]);
  const flat: Side = flatSide(target.side, shape);
  const inner: Prefix = { ...prefix, within: [...prefix.within, shape] };
  const matched: Matched | Obstacle = matchObject({ ...matching, taken, updating: false }, flat, shape, inner);
  const group: Match = { kind: "group", target, prefix, matched, oneof: { flat, make } };
  return entriesIn([group]).length > 0 ? group : undefined;
}

/** A mapper's entry replaces the field's own tag, except for what a calling mapping hides. */
function withRootedTag({ callers }: Scope, target: Target, { rooted }: Prefix): Target {
  const { field, tag, fields } = target;
  const own: Tag | undefined = (rooted?.get(field.name) ?? rooted?.get(field.name.replace(/^_/, "")))?.tag;
  if (own === undefined || fields !== undefined || (callers.length > 0 && tag?.role === "hidden")) return target;
  const { default: fallback, epoch, encoding, optional, compact, asIs, format, separator, mergeBy } = tag ?? {};
  return {
    ...target,
    tag:
      own.role === "whole"
        ? { default: fallback, epoch, encoding, optional, compact, asIs, format, separator, mergeBy, ...own }
        : own,
  };
}

function matchTarget(matching: Matching, target: Target, prefix: Prefix): Match {
  const { scope, view, taken } = matching;
  const { tag, side, field, fields } = target;
  if (fields !== undefined) {
    return {
      kind: "group",
      target,
      prefix,
      matched: { construction: { kind: "literal", needsCast: false }, matches: matchTargets(matching, fields, prefix) },
    };
  }
  if (tag?.isUnlisted) return { kind: "none", target };
  if (tag?.role === "hidden" || tag?.role === "whole") return { kind: tag.role, target };
  const below: RootedFields | undefined = prefix.rooted?.get(field.name)?.below;
  if (tag?.role === "spread") {
    // The fields of a flattened object count as its owner's too.
    const rooted: RootedFields | undefined =
      prefix.rooted && new Map([...[...prefix.rooted].filter(([name]) => name !== field.name), ...(below ?? [])]);
    const envelope: string[] = [...(prefix.envelope ?? prefix.path), field.name];
    return groupFor(matching, target, { ...prefix, text: prefix.text + (tag.prefix ?? ""), rooted, envelope });
  }
  // A message's type name is its own, whatever the source's is.
  if (field.isTypeName) return { kind: "none", target };
  const key: readonly string[] = keyOfTarget(matching, target, prefix);
  const isNested: boolean =
    side.slot.shape.kind === "object" &&
    (tag?.funcFrom === undefined || makerIn(target) !== undefined) &&
    (view.hasPathBelow(key) || (below?.size ?? 0) > 0);
  if (isNested) {
    const group: Match = groupFor(matching, target, {
      ...prefix,
      path: key,
      text: "",
      rooted: below,
      envelope: undefined,
    });
    const [anchor] = below?.size && !view.untyped ? view.find(key, () => true) : [];
    return group.kind === "group" ? { ...group, anchor } : group;
  }
  if (scope.options.match === "tags" && tag === undefined && prefix.path.length === 0) return { kind: "none", target };
  const found: SourceEntry[] = view.find(key, (entry) => !taken?.has(entryPath(entry)), tag);
  // An optional field takes a flattened object only where a tag says so.
  const takesEnvelope: boolean = found.length === 0 && (tag?.key !== undefined || !field.optional);
  const entries: SourceEntry[] = takesEnvelope ? view.envelopes(key) : found;
  const [entry] = entries;
  return entry === undefined
    ? { kind: "none", target, miss: { key } }
    : entries.length === 1
      ? { kind: "entry", target, entry }
      : { kind: "tie", target, entries };
}

/** The `Class.method` with which the target's tag says to build it. */
export function makerIn({ tag, side }: Target): string | undefined {
  return isMakerName(tag?.funcFrom, side.slot.shape) ? tag?.funcFrom : undefined;
}

function groupFor(matching: Matching, target: Target, outer: Prefix): Match {
  const { shape } = target.side.slot;
  const prefix: Prefix = { ...outer, within: [...outer.within, shape] };
  const isSpread: boolean = target.tag?.role === "spread";
  if (shape.kind !== "object" || (isSpread && outer.within.includes(shape))) return { kind: "none", target };
  if (isSpread) checkSpreadDepth(target.field, prefix.within.length);
  const group: Match = {
    kind: "group",
    target,
    prefix,
    matched: matchObject(matching, target.side, shape, prefix, makerIn(target)),
  };
  checkFieldCount(shape, leavesIn([group]).length);
  return group;
}
