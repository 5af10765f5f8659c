import type { Draw } from "./draw.js";
import type { Absence } from "./grammar.js";
import type { Both, Link, Sample } from "./link.js";

export const MISSING = Symbol("no key");
export const THROWS = Symbol("throws");

export interface Target extends Absence {
  default?: unknown;
  initializer?: unknown;
}

export const withAbsence = (type: string, absence: Absence) =>
  `${type}${absence.null ? " | null" : ""}${absence.undefined ? " | undefined" : ""}`;

/** What an absent value becomes: the first of these that the target allows. */
export function settle(value: unknown, target: Target): unknown {
  if (value === null && target.null) return null;
  if (target.default !== undefined) return target.default;
  if (target.initializer !== undefined) return target.initializer;
  if (target.optional) return MISSING;
  if (target.undefined) return undefined;
  return target.null ? null : THROWS;
}

const isEmpty = (value: unknown) => value === "" || value === 0 || value === 0n || value === false;

/** Draws a value for a place that may be without one. */
export function sampleSlot(draw: Draw, link: Link, { from, to }: Both<Target>, omitEmpty = false): Sample {
  const absent = [
    ...(from.null ? [null] : []),
    ...(from.optional ? [MISSING] : []),
    // An object of the same type is assigned whole, which keeps a key that a rebuilt one drops.
    ...(from.undefined && !(from.optional && to.optional && to.undefined) ? [undefined] : []),
  ];
  const fitting = absent.filter((value) => settle(value, to) !== THROWS);
  const refused = absent.filter((value) => settle(value, to) === THROWS);
  if (fitting.length > 0 && draw.below(3) === 0) {
    const value = draw.pick(fitting);
    const result = settle(value, to);
    if (result === to.default || result === to.initializer || settle(result, from) !== value) draw.lossy = true;
    return { from: value, to: result };
  }
  const sample = link.sample(draw);
  if (omitEmpty && (isEmpty(sample.from) || isEmpty(sample.to))) draw.lossy = true;
  if (omitEmpty && isEmpty(sample.from)) return { from: sample.from, to: settle(MISSING, to) };
  if (refused.length === 0 || (sample.spoiled && draw.below(2) === 0)) return sample;
  return { ...sample, spoiled: { value: draw.pick(refused), path: [] } };
}
