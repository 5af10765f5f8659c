import { type ConfigEntry, NO_MEMBER, type SideName } from "../../model/config.js";
import type { Finding } from "../../model/diagnostic.js";
import type { Help } from "../../model/remedy.js";
import { isNumericMember, type LiteralShape, membersOf } from "../../model/shape.js";
import type { Tag } from "../../model/tag.js";
import { firstOf, groupBy, isDefined, lazy } from "../../support/collections.js";
import type { Job, Side } from "../core/job.js";
import { guessed } from "../messages/guesses.js";
import { advise } from "../messages/remedies.js";

/** The members of one side, and what the type that they make up is called. */
export interface MemberSet {
  readonly members: readonly LiteralShape[];
  readonly name: string | undefined;
}

/** For each source member, the target members that fit it best: none, one, or a tie. */
export type MemberMatches = ReadonlyMap<LiteralShape, readonly LiteralShape[]>;

type Keys = (member: LiteralShape, side: SideName) => readonly string[];

const BOOLEAN_WORDS: Readonly<Record<string, readonly string[]>> = {
  true: ["true", "yes", "on", "1"],
  false: ["false", "no", "off", "0"],
};

/** The first rank of `matchByName` at which case, separators and prefixes no longer count. */
const FIRST_LOOSE_RANK: number = 6;

/** Warns of each member that shares its partner with another only because its spelling was loosened. */
export function mergedMembers(job: Job, from: MemberSet, to: MemberSet, matches: MemberMatches): Finding[] {
  const ranks: Map<LiteralShape, number> = new Map();
  const byName: MemberMatches = matchByName(job, from, to, "from", ranks);
  const given: Map<LiteralShape, LiteralShape> = givenPairs(job, from, to);
  const paired = from.members.filter(
    (member) => matches.get(member)?.length === 1 && byName.get(member)?.[0] === matches.get(member)?.[0],
  );
  return [...groupBy(paired, (member) => matches.get(member)?.[0])].flatMap(([target, sharing]) =>
    sharing.flatMap((member): Finding[] => {
      const other: LiteralShape | undefined = sharing.find((one) => one !== member);
      if (
        target === undefined ||
        other === undefined ||
        given.has(member) ||
        (ranks.get(member) ?? 0) < FIRST_LOOSE_RANK
      )
        return [];
      const entry: Help = { kind: "enum-entry", from: memberWord(member), to: memberWord(target), isTemplate: false };
      const help: Help = advise`confirm it with ${entry}, or name another member there`;
      return [
        guessed(job, `turns ${memberText(member)} into ${memberText(target)}, as it does ${memberText(other)}`, help),
      ];
    }),
  );
}

/** How `enum-map` names a member. */
export function memberWord({ member, value }: LiteralShape): string {
  return member?.name ?? String(value);
}

/** Returns the pairs that `enum-map` gives for these two sets. */
export function givenPairs(job: Job, from: MemberSet, to: MemberSet): Map<LiteralShape, LiteralShape> {
  return job.scope.inverse ? reversedEntries(job, from, to) : entriesFor(job, from, to, job.scope.options.enumMap);
}

export function matchMembers(job: Job, from: MemberSet, to: MemberSet): MemberMatches {
  const byName: MemberMatches = matchByName(job, from, to, "from");
  const given: Map<LiteralShape, LiteralShape> = givenPairs(job, from, to);
  return new Map(
    [...byName].map(([member, found]) => [member, given.has(member) ? [given.get(member) ?? member] : found]),
  );
}

/** Returns the members of one side that `enum-map` pairs with `null`, unless the other side has a member of that name. */
export function absentMembers(job: Job, side: SideName): LiteralShape[] {
  const entries: ConfigEntry[] = job.scope.options.enumMap.filter(({ value }) => value === NO_MEMBER);
  const setOf = ({ slot: { shape } }: Side): MemberSet => ({
    members: membersOf(shape).filter((member) => member.kind === "literal"),
    name: shape.name(),
  });
  if (entries.length === 0 || designated(setOf(side === "from" ? job.to : job.from), NO_MEMBER) !== undefined)
    return [];
  return entries.flatMap((entry): LiteralShape[] => {
    const member: LiteralShape | undefined = designated(setOf(job[side]), entry.name);
    if (member !== undefined) job.planner.noteEntry(job.scope, entryKey(entry), member.member?.enumName);
    return member === undefined ? [] : [member];
  });
}

export function fallbackIn(job: Job, to: MemberSet): LiteralShape | undefined {
  return firstOf(job.scope.options.enumFallback, (entry: ConfigEntry): LiteralShape | undefined => {
    const member: LiteralShape | undefined = designated(to, entry.name);
    if (member !== undefined) job.planner.noteEntry(job.scope, entryKey(entry), member.member?.enumName);
    return member;
  });
}

export function entryKey({ name, value }: ConfigEntry): string {
  return `${name}=${value}`;
}

export function memberTag({ scope }: Job, member: LiteralShape, side: SideName): Tag | undefined {
  return member.member?.tag(scope[side].tagName);
}

export function memberText({ member, value }: LiteralShape): string {
  if (member !== undefined) return `${member.enumName}.${member.name}`;
  return typeof value === "string" ? JSON.stringify(value) : `${value}${typeof value === "bigint" ? "n" : ""}`;
}

function designated({ members, name }: MemberSet, text: string): LiteralShape | undefined {
  const names = (shape: LiteralShape, own: string): boolean =>
    text === own || text === `${shape.member?.enumName ?? name}.${own}`;
  return (
    members.find((shape) => shape.member !== undefined && names(shape, shape.member.name)) ??
    members.find((shape) => !isNumericMember(shape) && names(shape, String(shape.value)))
  );
}

function entriesFor(
  job: Job,
  from: MemberSet,
  to: MemberSet,
  entries: readonly ConfigEntry[],
): Map<LiteralShape, LiteralShape> {
  const pairs: Map<LiteralShape, LiteralShape> = new Map();
  for (const entry of entries) {
    const [source, target] = [designated(from, entry.name), designated(to, entry.value)];
    if (source === undefined || target === undefined) continue;
    job.planner.noteEntry(job.scope, entryKey(entry), source.member?.enumName);
    pairs.set(source, target);
  }
  return pairs;
}

/** The entries that are one-to-one, turned round; and those that were written for the way back. */
function reversedEntries(job: Job, from: MemberSet, to: MemberSet): Map<LiteralShape, LiteralShape> {
  const { enumMap } = job.scope.options;
  const forward: Map<LiteralShape, LiteralShape> = entriesFor(job, to, from, enumMap);
  const landings = [...matchByName(job, to, from, "to")].map(([member, [found]]) => forward.get(member) ?? found);
  const reversed = [...forward].filter(([, target]) => landings.filter((landing) => landing === target).length === 1);
  const backward: ConfigEntry[] = enumMap.filter(
    ({ name, value }) => designated(to, name) === undefined || designated(from, value) === undefined,
  );
  return new Map([
    ...reversed.map(([source, target]) => [target, source] as const),
    ...entriesFor(job, from, to, backward),
  ]);
}

/** `reached` gains the rank at which each member found its partners. */
function matchByName(
  job: Job,
  from: MemberSet,
  to: MemberSet,
  side: SideName,
  reached?: Map<LiteralShape, number>,
): MemberMatches {
  const [sources, targets] = [from.members, to.members];
  const other: SideName = side === "from" ? "to" : "from";
  const byValue: boolean = job.scope.options.enumMatch === "value";
  const value: Keys = (member) => (isNumericMember(member) && !byValue ? [] : [`${member.base} ${member.value}`]);
  const tag: Keys = (member, on) => [memberTag(job, member, on)?.key?.join(".") ?? []].flat();
  const name: Keys = ({ member }) => (member === undefined ? [] : [member.name]);
  const words: Keys = (member, on) => {
    const text: string = String(member.value);
    const values: readonly string[] =
      isNumericMember(member) && !byValue ? [] : member.base === "boolean" ? (BOOLEAN_WORDS[text] ?? []) : [text];
    return [...tag(member, on), ...name(member, on), ...values];
  };
  const loose =
    (keys: Keys): Keys =>
    (member, on) =>
      keys(member, on).map(looseMember);
  const prefixes: string[] = prefixesOf([from, to]);
  const bare: Keys = (member, on) => loose(words)(member, on).flatMap((word) => withoutPrefix(word, prefixes));
  const identity: Keys = ({ id }) => [id];
  const ranks: [Keys, Keys][] = [
    [identity, identity],
    [value, value],
    [loose(tag), loose(words)],
    [loose(words), loose(tag)],
    [name, name],
    [words, words],
    [loose(words), loose(words)],
    [bare, bare],
  ];
  const indexes = ranks.map(([, keys]) =>
    lazy(() =>
      groupBy(
        targets.flatMap((member) => keys(member, other).map((key) => ({ key, member }))),
        ({ key }) => key,
      ),
    ),
  );
  const matches: Map<LiteralShape, readonly LiteralShape[]> = new Map();
  for (const source of sources) {
    // Numbers that are matched by value are not matched by name as well.
    const isByNumber: boolean = byValue && source.base === "number" && targets.every(({ base }) => base === "number");
    const best = firstOf(ranks.slice(0, isByNumber ? 2 : undefined).entries(), ([rank, [keys]]) => {
      const found = new Set(
        keys(source, side)
          .flatMap((key) => indexes[rank]?.().get(key) ?? [])
          .map(({ member }) => member),
      );
      reached?.set(source, rank);
      return found.size > 0 ? [...found] : undefined;
    });
    matches.set(source, best ?? []);
  }
  return matches;
}

/** Separators stay in a word without letters, where `-1` is not `1`. A `-` at either end is a sign, as in `-name`. */
function looseMember(word: string): string {
  return /\p{L}/u.test(word)
    ? word
        .replace(/[\s_.:/-]/g, (found: string, at: number) =>
          found === "-" && (at === 0 || at === word.length - 1) ? found : "",
        )
        .toLowerCase()
    : word;
}

/** The names of both types: a literal union often has none, and borrows that of the enum it stands for. */
function prefixesOf(sets: readonly MemberSet[]): string[] {
  const names: Set<string> = new Set(
    sets.flatMap(({ members, name }) => [name, ...members.map(({ member }) => member?.enumName)]).filter(isDefined),
  );
  // A generator may name a nested enum `Order_Status`, and its members start with the last part.
  return [...names].flatMap((name) => [name, name.slice(name.lastIndexOf("_") + 1)]).map(looseMember);
}

/** The word, and what is left of it after each prefix that it has. */
function withoutPrefix(word: string, prefixes: readonly string[]): string[] {
  const own: string[] = prefixes.filter((prefix) => word.startsWith(prefix) && word.length > prefix.length);
  return [word, ...own.map((prefix) => word.slice(prefix.length))];
}
