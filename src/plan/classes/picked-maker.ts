import type { Finding } from "../../model/diagnostic.js";
import type { Construction } from "../../model/plan.js";
import type { Help } from "../../model/remedy.js";
import type { Field, ObjectShape, Shape } from "../../model/shape.js";
import { listWords, looseKey } from "../../model/words.js";
import type { Job, Scope } from "../core/job.js";
import { doubtAbout, guessed } from "../messages/guesses.js";
import { advise } from "../messages/remedies.js";
import { leavesIn, type Match, type Matched, type Matching, type Prefix } from "../objects/match.js";
import { entryPath, type Hop, type SourceEntry } from "../objects/sources.js";
import { fieldsOf } from "../scope/locate.js";
import { keyOfField, tagOf } from "../tags/effective-tag.js";
import { namingOf } from "./makers.js";

/** A generic type can expand without end. */
const MAX_DEPTH: number = 8;

/** What is doubtful about a constructor or factory that was picked by its parameters. */
export function checkPickedMaker(job: Job, matching: Matching, { construction, matches, picked }: Matched): Finding[] {
  const info = picked?.shape.class;
  if (picked === undefined || info === undefined) return [];
  const confirm = (name: string): Help => namingOf(job.scope, job.to, picked.shape, name);
  const guess: Finding | undefined = makerGuess(job, construction, picked.shape);
  if (construction.kind !== "factory") return guess ? [guess] : [];
  const { name } = construction.fn;
  const lost: SourceEntry[] = lostState(matching, picked.shape, picked.prefix, leavesIn(matches));
  if (lost.length === 0) return guess ? [guess] : [];

  // Untyped data declares no fields, so it may well lack these.
  const { untyped } = matching.view;
  const paths: string = listWords(
    lost.map((entry) => job.from.path + entryPath(entry)),
    "and",
  );
  const takesAll: Help =
    info.constructors().length > 0 && !info.abstract
      ? advise`give each parameter of the constructor a source, and build it with ${confirm(`${info.name}.new`)}`
      : "add a static method that takes all of them";
  return [
    {
      code: "lost-field",
      severity: untyped ? "warning" : "error",
      message: `${name} leaves out ${paths}, which the constructor of ${info.name} takes${untyped ? " and the data may have" : ""}`,
      place: job.to.place,
      details: [{ label: "picked", text: construction.fn.text(), place: construction.fn.place }],
      help: advise`${takesAll}; or if ${lost.length > 1 ? "they are" : "it is"} to be dropped, say so with ${confirm(name)}`,
      about: { from: job.from },
    },
    ...(guess && untyped ? [guess] : []),
  ];
}

/** The warning for a constructor or factory that nobody named, if it may do more than store its arguments. */
export function makerGuess(job: Job, construction: Construction, shape: ObjectShape): Finding | undefined {
  const { class: info } = shape;
  if (info === undefined) return undefined;
  const confirm = (name: string): Help => advise`confirm it with ${namingOf(job.scope, job.to, shape, name)}`;
  if (construction.kind !== "factory") {
    const help: Help = advise`${confirm(`${info.name}.new`)}, or convert it with a function of your own`;
    return info.isInPackage ? guessed(job, `uses new ${info.name}, which a package declares`, help) : undefined;
  }
  const { name } = construction.fn;
  const doubt: string | undefined = doubtAbout(construction.fn, info, job.from.slot.shape, shape);
  return doubt ? guessed(job, `uses ${name}, ${doubt}`, advise`${confirm(name)}, or name another there`) : undefined;
}

/** Returns the source fields that a constructor of the class would take, but that the picked factory drops. */
function lostState(
  { scope, view }: Matching,
  shape: ObjectShape,
  prefix: Prefix,
  leaves: readonly Match[],
): SourceEntry[] {
  const entered: Set<Shape> = new Set([shape]);
  const visit = (
    owner: ObjectShape,
    field: Field,
    starts: readonly (readonly string[])[],
    depth: number,
  ): SourceEntry[] => {
    const tag = tagOf(scope, "to", owner, field);
    if (tag?.role === "hidden" || tag?.role === "whole") return [];
    const keys: string[][] = starts.map((start) => [...start, ...keyOfField(field, tag)]);
    const inner: Shape = field.slot().shape;
    const isBag: boolean = inner.kind === "object" && inner.class === undefined;
    const found = keys
      .map((key) => ({ key, entry: view.find(withPrefix(key, prefix), () => true)[0] }))
      .find(({ entry }) => entry !== undefined && entry.hops[0]?.field.read !== "absent");
    // Any key could be in untyped data. Naming a whole object parameter would say little, so its fields are named.
    const entry: SourceEntry | undefined =
      view.untyped && isBag && !isRead(scope, found?.entry, leaves) ? undefined : found?.entry;
    if (entry !== undefined && !isRead(scope, entry, leaves)) return [entry];
    if (inner.kind !== "object" || entered.has(inner) || depth >= MAX_DEPTH || (view.untyped && entry !== undefined))
      return [];
    entered.add(inner);
    // If the source lacks an object parameter such as `props`, it may still have that object's fields at its top.
    const below = entry !== undefined && found !== undefined ? [found.key] : isBag ? [...starts, ...keys] : keys;
    return (inner.class?.state() ?? inner.members().fields).flatMap((part) => visit(inner, part, below, depth + 1));
  };
  const lost: SourceEntry[] = (shape.class?.state() ?? []).flatMap((field) => visit(shape, field, [[]], 0));
  return [...new Map(lost.map((entry) => [entryPath(entry), entry])).values()];
}

function withPrefix([first = "", ...rest]: readonly string[], prefix: Prefix): string[] {
  return [...prefix.path, prefix.text + first, ...rest];
}

/** Whether this value of the source reaches the target: whole, in part, or inside an object that has a field for it. */
function isRead(scope: Scope, entry: SourceEntry | undefined, leaves: readonly Match[]): boolean {
  const hops: readonly Hop[] = entry?.hops ?? [];
  return leaves.some((leaf: Match): boolean => {
    if (leaf.kind !== "entry") return leaf.kind === "whole" || leaf.kind === "tie";
    const taken: readonly Hop[] = leaf.entry.hops;
    if (!taken.every(({ field }, at) => at >= hops.length || hops[at]?.field.name === field.name)) return false;
    return (
      leaf.target.tag?.funcFrom !== undefined || hasRoom(scope, leaf.target.side.slot.shape, hops.slice(taken.length))
    );
  });
}

function hasRoom(scope: Scope, shape: Shape, [hop, ...rest]: readonly Hop[]): boolean {
  if (hop === undefined || shape.kind !== "object" || shape.class !== undefined) return true;
  const wanted: string = looseKey(keyOfField(hop.field, hop.tag).join(""));
  return fieldsOf(shape).some(
    (field) =>
      looseKey(keyOfField(field, tagOf(scope, "to", shape, field)).join("")).startsWith(wanted) &&
      hasRoom(scope, field.slot().shape, rest),
  );
}
