// Pairs of types, each with values that may be absent at any depth and with what a hand-written mapper makes of them.
import type { Draw } from "../draw.js";
import type { Program } from "../leaks/program.js";

/** A source value and its expected result. */
export type Sample = [given: unknown, expected: unknown];

export interface Pair {
  from: string;
  to: string;
  /** Draws a present value. */
  sample(draw: Draw): Sample;
  /** A value for `default=`, which is JSON. */
  fallback?: unknown;
  /** An update merges it, and so does not simply replace the old value. */
  isMerged?: boolean;
}

/** One time in three the value is absent, whatever its type says. */
export function sampleOf(draw: Draw, pair: Pair): Sample {
  if (!draw.oneIn(3)) return pair.sample(draw);
  return draw.oneIn(2) ? [null, null] : [undefined, undefined];
}

const leaf = (from: string, to: string, samples: Sample[], fallback?: unknown): Pair => ({
  from,
  to,
  fallback,
  sample: (draw) => draw.pick(samples),
});
const copies = (...values: unknown[]) => values.map((value): Sample => [value, value]);
const EPOCH = "1970-01-01T00:00:00.000Z";

export const LEVEL = `export enum Level { Low = "l", High = "h" }`;
const LEAVES: Pair[] = [
  leaf("string", "string", copies("", "text"), "none"),
  leaf("number", "number", copies(0, 7), 9),
  leaf("boolean", "boolean", copies(false, true), true),
  leaf("number", "string", [[7, "7"]], "none"),
  leaf("string", "number", [["0", 0]], 9),
  leaf("Date", "string", [[new Date(0), EPOCH]], "never"),
  leaf("string", "Date", [[EPOCH, new Date(0)]]),
  leaf("Date", "Date", copies(new Date(0))),
  leaf(`"low" | "high"`, "Level", [["low", "l"]]),
  leaf("number | Date", "string", [[new Date(0), EPOCH]]),
  leaf("unknown", "unknown", copies("text", 0)),
];

/** Sometimes a type admits what its values hold anyway. The two sides do so apart from each other. */
export function declared(draw: Draw, type: string): string {
  return `(${type})${draw.pick(["", "", "", " | null", " | undefined", " | null | undefined"])}`;
}

const sides = <T>(make: (side: 0 | 1) => T): Sample => [make(0), make(1)];
const entries = (samples: Sample[], side: 0 | 1) => samples.map((one, at) => [`key${at}`, one[side]] as const);
type Container = [type: (item: string) => string, make: (samples: Sample[], side: 0 | 1) => unknown];

const LIST: Container = [(item) => `(${item})[]`, (samples, side) => samples.map((one) => one[side])];
const SET: Container = [(item) => `Set<${item}>`, (samples, side) => new Set(samples.map((one) => one[side]))];
const MAP: Container = [(item) => `Map<string, ${item}>`, (samples, side) => new Map(entries(samples, side))];
const RECORD: Container = [
  (item) => `Record<string, ${item}>`,
  (samples, side) => Object.fromEntries(entries(samples, side)),
];
const TUPLE: Container = [(item) => `[${item}, ${item}]`, LIST[1]];
const COLLECTIONS: [from: Container, to: Container, size: number][] = [
  [LIST, LIST, 3],
  [LIST, LIST, 3],
  [SET, SET, 1],
  [SET, LIST, 1],
  [LIST, SET, 1],
  [MAP, MAP, 2],
  [MAP, RECORD, 2],
  [RECORD, RECORD, 2],
  [RECORD, MAP, 2],
  [TUPLE, TUPLE, 2],
  [TUPLE, LIST, 2],
];

export function drawPair(draw: Draw, program: Program, depth: number): Pair {
  if (depth === 0 || draw.oneIn(2)) return draw.pick(LEAVES);
  const inner = drawPair(draw, program, depth - 1);
  const [from, to] = [declared(draw, inner.from), declared(draw, inner.to)];
  if (draw.oneIn(2)) {
    const [source, target, size] = draw.pick(COLLECTIONS);
    return {
      from: source[0](from),
      to: target[0](to),
      sample(own) {
        const samples = own.several(size, size, () => sampleOf(own, inner));
        return [source[1](samples, 0), target[1](samples, 1)];
      },
    };
  }
  const [fromField, toField] = [from, to].map((type) => `held${draw.pick(["", "?"])}: ${type}`);
  const inObject = (own: Draw, others: object): Sample => {
    const held = sampleOf(own, inner);
    return sides((side) => ({ ...others, held: held[side] }));
  };
  const form = draw.pick(["inline", "named", "union", "parameters", "instance"]);
  if (form === "union") {
    const [source = "", target = ""] = [fromField, toField].map((field) => `{ kind: "a"; ${field} } | { kind: "b" }`);
    return { from: source, to: target, sample: (own) => inObject(own, { kind: "a" }) };
  }
  const bodies: Record<string, string> = {
    named: `interface % { ${toField} }`,
    parameters: `class % { constructor(public note: string, public ${toField}) {} }`,
    instance: `class % { note = "initial"; ${toField?.replace(/^held:/, "held!:")} }`,
  };
  const others = form === "parameters" || form === "instance" ? { note: "given" } : {};
  return {
    from: `{ note: string; ${fromField} }`,
    to: form === "inline" ? `{ ${toField} }` : program.named("Part", (name) => bodies[form]!.replace("%", name)),
    isMerged: true,
    sample(own) {
      const [given, expected] = inObject(own, others);
      return [{ note: "given", ...(given as object) }, expected];
    },
  };
}

/** The data of a value: an instance is a plain object, and a key that holds `undefined` is missing. */
export function dataOf(value: unknown): unknown {
  if (typeof value !== "object" || value === null || value instanceof Date) return value;
  if (Array.isArray(value)) return value.map(dataOf);
  if (value instanceof Set) return new Set([...value].map(dataOf));
  const all: [string, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  const present = all.flatMap(([key, held]) => (held === undefined ? [] : [[key, dataOf(held)] as const]));
  return value instanceof Map ? new Map(present) : Object.fromEntries(present);
}
