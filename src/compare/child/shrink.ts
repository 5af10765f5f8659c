import fc from "fast-check";
import type { Inputs, ValueSpec } from "../value-spec.js";
import { isNode, type Sample, type Trial, withKey, withoutKey } from "./sample.js";

/** Shrinking ends after this many tries, with the smallest input so far. */
const MOST_TRIES: number = 3000;

/** A smaller input on which the functions still differ. No step leaves the types. */
export async function shrunk(
  trial: Trial,
  inputs: Inputs,
  differs: (trial: Trial) => Promise<boolean>,
): Promise<Trial> {
  let tries: number = 0;
  const property = fc.asyncProperty(
    new Shrinker(trial, inputs),
    async (each) => tries++ > MOST_TRIES || !(await differs(each)),
  );
  return (await fc.check(property, { numRuns: 1, seed: 0 })).counterexample?.[0] ?? trial;
}

class Shrinker extends fc.Arbitrary<Trial> {
  readonly #start: Trial;
  readonly #inputs: Inputs;

  constructor(start: Trial, inputs: Inputs) {
    super();
    this.#start = start;
    this.#inputs = inputs;
  }

  generate(): fc.Value<Trial> {
    return new fc.Value(this.#start, 0);
  }

  canShrinkWithoutContext(_value: unknown): _value is Trial {
    return false;
  }

  /** The context is the number of steps that failed before the last that worked, and that need no second try. */
  shrink(trial: Trial, context: unknown): fc.Stream<fc.Value<Trial>> {
    let index: number = 0;
    return new fc.Stream(this.#smallerTrials(trial)).map((each) => new fc.Value(each, index++)).drop(context as number);
  }

  *#smallerTrials(trial: Trial): Generator<Trial> {
    for (const [index, { spec }] of this.#inputs.parameters.entries())
      for (const smaller of this.#smaller(trial.given[index], spec))
        yield { ...trial, given: trial.given.with(index, smaller) };
  }

  #membersOf(index: number | undefined): ValueSpec[] {
    const spec: ValueSpec | undefined = this.#inputs.specs[index ?? -1];
    if (spec?.kind === "union") return spec.members.flatMap((member) => this.#membersOf(member));
    return spec === undefined ? [] : [spec];
  }

  *#smaller(sample: Sample, index: number | undefined): Generator<Sample> {
    const members: ValueSpec[] = this.#membersOf(index);
    const allows = (kind: ValueSpec["kind"]): boolean => members.some((member) => member.kind === kind);
    if (typeof sample === "string" && allows("text")) {
      yield* ["", "a"].filter(({ length }) => length < sample.length);
      if (sample.length > 30) yield sample.slice(0, sample.length / 2);
    } else if (typeof sample === "number" && allows("number")) yield* [0, 1].filter((each) => each < Math.abs(sample));
    else if (isNode(sample, "date") && sample.time !== 0) yield { kind: "date", time: 0 };
    else if (isNode(sample, "json", "promise")) {
      for (const value of this.#smaller(sample.value, undefined)) yield { ...sample, value };
    } else if (isNode(sample, "list", "set")) {
      const list: ValueSpec | undefined = members.find(({ kind }) => kind === sample.kind);
      if (list === undefined || !("item" in list)) return;
      for (const at of sample.items.keys()) yield { ...sample, items: sample.items.toSpliced(at, 1) };
      for (const [at, item] of sample.items.entries())
        for (const smaller of this.#smaller(item, list.item))
          yield { ...sample, items: sample.items.with(at, smaller) };
    } else if (isNode(sample, "map")) {
      for (const at of sample.items.keys())
        yield { ...sample, keys: sample.keys.toSpliced(at, 1), items: sample.items.toSpliced(at, 1) };
    } else if (isNode(sample, "object")) {
      for (const [at, key] of sample.keys.entries()) {
        const field = sample.spec.fields.find((each) => each.key === key);
        if (field?.isOptional !== false) yield withoutKey(sample, key);
        for (const smaller of this.#smaller(sample.items[at], field?.spec ?? sample.spec.index?.value))
          yield withKey(sample, key, smaller);
      }
    }
  }
}
