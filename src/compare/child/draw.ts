import fc from "fast-check";
import { lazy } from "../../support/collections.js";
import type { Flavour, Inputs, ObjectSpec, ValueSpec } from "../value-spec.js";
import type { Sample } from "./sample.js";

/** How one set of arguments is drawn. */
export interface Mood {
  /** The chance that a value is absent, empty or odd. */
  readonly wildness: number;
  /** The look of every text that has no reason for another. With `mixed`, each has one of its own. */
  readonly flavour?: Flavour | "mixed" | undefined;
}

export const FLAVOURS: readonly Flavour[] = [
  "integer",
  "instant",
  "email",
  "uuid",
  "url",
  "json",
  "day",
  "fraction",
  "word",
];

export const ODD_TEXTS: readonly string[] = [
  " Mixed Case, with spaces ",
  "0",
  "-12.50",
  "March 3, 2001",
  "2001-02-03T04:05:06+02:00",
  "2001-02-03",
  " ",
  "true",
  "false",
  "null",
  "[]",
  "1e3",
  "12px",
  "größe/ü_ß-😀\n<&>\"'",
  "Long text. ".repeat(30),
];

export const ODD_NUMBERS: readonly number[] = [-1, 1, 2.5, -1234.5678, 0.005, 1_700_000_000_123, 2 ** 53, Number.NaN];

/** Nothing shows that a text of these flavours has to look so. */
export const GUESSES: readonly Flavour[] = ["word", "uuid"];

const SEED: number = 20_240_517;
const DAY: number = 86_400_000;

/** Where a value lies this far below the last that is seen to be read, it is as small as its type allows. */
const SPARSE_DEPTH: number = 4;
const CUT_DEPTH: number = 7;
const DEEPEST: number = 24;
/** Beyond this many objects in one draw, what is not read is kept small. */
const MANY_OBJECTS: number = 40;

const arbitraryTexts: () => string[] = lazy(() =>
  fc.sample(fc.string({ unit: "grapheme-ascii" }), { seed: SEED, numRuns: 200 }),
);
const arbitraryNumbers: () => number[] = lazy(() =>
  fc
    .sample(fc.oneof(fc.integer(), fc.double({ min: -1e6, max: 1e6, noNaN: true })), { seed: SEED, numRuns: 200 })
    .map((each) => each + 0),
);

/** Hands out fast-check's seeded source, from which whole models are drawn faster than from nested arbitraries. */
class Source extends fc.Arbitrary<fc.Random> {
  generate(random: fc.Random): fc.Value<fc.Random> {
    return new fc.Value(random, undefined);
  }

  canShrinkWithoutContext(_value: unknown): _value is fc.Random {
    return false;
  }

  shrink(): fc.Stream<fc.Value<fc.Random>> {
    return fc.Stream.nil();
  }
}

/** Draws values of the types. No two plain values of one draw are alike, so that a swap shows. */
export class Drawer {
  readonly #inputs: Inputs;
  readonly #random: fc.Random = fc.sample(new Source(), { seed: SEED, numRuns: 1 })[0] as fc.Random;
  #mood: Mood = { wildness: 0 };
  #serial: number = 0;
  #objects: number = 0;
  #nesting: number = 0;

  constructor(inputs: Inputs) {
    this.#inputs = inputs;
  }

  specAt(index: number): ValueSpec {
    return this.#inputs.specs[index] as ValueSpec;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.#random.nextInt(0, choices.length - 1)] as T;
  }

  arguments(mood: Mood): Sample[] {
    this.#start(mood);
    return this.#inputs.parameters.map(({ spec, isOptional }) =>
      isOptional && this.#isWild() ? undefined : this.#draw(spec, 0),
    );
  }

  /** A value with everything in it and nothing odd, or with `isSparse` the smallest one. */
  plain(index: number, isSparse: boolean = false): Sample {
    this.#start({ wildness: 0 });
    return this.#draw(index, isSparse ? SPARSE_DEPTH : 1);
  }

  text(flavour: Flavour): string {
    const serial: number = this.#next();
    switch (flavour) {
      case "word":
        return `Text${serial}`;
      case "instant":
        return new Date(timeOf(serial)).toISOString();
      case "day":
        return new Date(timeOf(serial)).toISOString().slice(0, 10);
      case "integer":
        // As a year, it is a date too.
        return String(1000 + serial);
      case "fraction":
        return `${serial}.75`;
      case "json":
        return `{"key":${serial}}`;
      case "email":
        return `Name${serial}@example.com`;
      case "url":
        return `https://example.com/${serial}`;
      case "uuid":
        return `123e4567-e89b-42d3-a456-${String(serial).padStart(12, "0")}`;
    }
  }

  #start(mood: Mood): void {
    this.#mood = mood;
    this.#objects = 0;
  }

  #next(): number {
    return (this.#serial = (this.#serial % 8000) + 1) + 1;
  }

  #isWild(): boolean {
    return this.#mood.wildness > 0 && this.#random.nextInt(0, 99) < this.#mood.wildness * 100;
  }

  #draw(index: number, depth: number): Sample {
    const spec: ValueSpec = this.specAt(index);
    switch (spec.kind) {
      case "constant":
        return spec.value;
      case "text":
        if (this.#isWild()) return this.#oddText(spec.constants);
        if (spec.constants.length > 0 && this.#random.nextBoolean()) return this.pick(spec.constants);
        return this.text(this.#flavourFor(spec.flavour));
      case "template":
        return spec.texts.map((text, at) => text + (spec.holes[at] ? this.text(spec.holes[at]) : "")).join("");
      case "number":
        if (this.#isWild())
          return this.pick(this.pick([[0], [0], ODD_NUMBERS, arbitraryNumbers(), [0, ...this.#inputs.numbers]]));
        if (spec.constants.length > 0 && this.#random.nextBoolean())
          return this.pick(spec.constants) + this.pick([-1, 0, 0, 1]);
        return this.#mood.flavour === undefined ? this.#next() : (this.#next() % 97) + 1;
      case "bigint":
        return this.#isWild() ? this.pick([0n, -1n, 2n ** 64n + 1n]) : BigInt(this.#next());
      case "date":
        return {
          kind: "date",
          time: this.#isWild() ? this.pick([0, -DAY - 1, Date.UTC(2020, 1, 29)]) : timeOf(this.#next()),
        };
      case "made":
        return { kind: "made", spec, id: this.#next() };
      case "union":
        return this.#draw(this.#member(spec.members, spec.isUntyped, depth), depth);
      default: {
        if (depth >= CUT_DEPTH || this.#nesting >= DEEPEST) return undefined;
        this.#nesting++;
        const sample: Sample = this.#container(spec, depth);
        this.#nesting--;
        return sample;
      }
    }
  }

  #flavourFor(own: Flavour): Flavour {
    const { flavour = own }: Mood = this.#mood;
    if (flavour === "mixed") return this.pick([own, own, own, "integer", "integer", "instant", ...FLAVOURS]);
    return GUESSES.includes(own) ? flavour : own;
  }

  #oddText(constants: readonly string[]): string {
    const pool: readonly string[] = this.pick([
      [""],
      [""],
      ODD_TEXTS,
      arbitraryTexts(),
      constants,
      this.#inputs.texts,
      [],
    ]);
    return pool.length > 0 ? this.pick(pool) : this.text(this.pick(FLAVOURS));
  }

  #member(members: readonly number[], isUntyped: boolean, depth: number): number {
    if (this.#isWild()) return this.pick(members);
    if (isUntyped) return members[0] as number;
    const isAbsent = (member: number): boolean => {
      const spec: ValueSpec = this.specAt(member);
      return spec.kind === "constant" && (spec.value ?? null) === null;
    };
    const wanted: number[] = members.filter((member) => isAbsent(member) === depth >= SPARSE_DEPTH);
    return this.pick(wanted.length > 0 ? wanted : members);
  }

  #container(spec: ValueSpec, depth: number): Sample {
    const several = (item: number, count: number): Sample[] =>
      Array.from({ length: count }, () => this.#draw(item, depth));
    switch (spec.kind) {
      case "list":
      case "set":
        return { kind: spec.kind, items: several(spec.item, this.#count(depth)) };
      case "tuple": {
        const count: number = this.#isWild() ? spec.required : spec.items.length;
        return { kind: "list", items: spec.items.slice(0, count).map((item) => this.#draw(item, depth)) };
      }
      case "map": {
        const count: number = this.#count(depth);
        return { kind: "map", keys: several(spec.key, count), items: several(spec.value, count) };
      }
      case "json":
      case "promise":
        return { kind: spec.kind, value: this.#draw(spec.value, depth) };
      case "function": {
        const result: ValueSpec = this.specAt(spec.result);
        const isOpen: boolean =
          result.kind === "union" ? result.isUntyped : result.kind === "text" || result.kind === "number";
        const results: Sample[] = [0, 1, 2].map(() => this.#draw(spec.result, depth + 2));
        return { kind: "function", id: this.#next(), results, isOpen };
      }
      default:
        return this.#object(spec as ObjectSpec, depth);
    }
  }

  #count(depth: number): number {
    if (depth >= SPARSE_DEPTH) return 0;
    if (this.#isWild()) return this.pick([0, 0, 1, 3]);
    return this.#nesting > 3 || this.#objects > MANY_OBJECTS / 2 ? 1 : 2;
  }

  #object(spec: ObjectSpec, depth: number): Sample {
    const [keys, items]: [string[], Sample[]] = [[], []];
    // What an instance holds is read through its getters, which cannot be seen.
    const step: number = spec.instanceOf === undefined ? 1 : 0.5;
    const below: number = depth + (++this.#objects > MANY_OBJECTS ? SPARSE_DEPTH - 1 : step);
    for (const { key, spec: field, isOptional, isRead } of spec.fields) {
      if (isOptional && (depth >= SPARSE_DEPTH || this.#isWild())) continue;
      keys.push(key);
      items.push(this.#draw(field, isRead && depth < SPARSE_DEPTH ? 0 : below));
    }
    for (let left: number = spec.index ? this.#count(depth) : 0; spec.index && left > 0; left--) {
      const drawn: Sample = this.#draw(spec.index.key, below);
      const key: string =
        left === 2 && this.specAt(spec.index.key).kind === "text" ? `some_key${this.#next()}` : String(drawn);
      if (keys.includes(key)) continue;
      keys.push(key);
      items.push(this.#draw(spec.index.value, below));
    }
    return { kind: "object", spec, keys, items };
  }
}

function timeOf(serial: number): number {
  return Date.UTC(2015, 0) + serial * (DAY + 3_723_457);
}
