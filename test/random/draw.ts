import fc from "fast-check";

/** Yields fast-check's own generator, since the arbitraries of values are known only once a pair's classes exist. */
class RandomSource extends fc.Arbitrary<fc.Random> {
  generate(random: fc.Random) {
    return new fc.Value(random.clone(), undefined);
  }
  canShrinkWithoutContext(_value: unknown): _value is fc.Random {
    return false;
  }
  shrink() {
    return fc.Stream.nil<fc.Value<fc.Random>>();
  }
}

/** The state of drawing one value. The same seed draws an equal value. */
export class Draw {
  /** Something was drawn that the way back cannot restore. */
  lossy = false;
  /** How many more times a recursive model may contain itself. */
  fuel = 4;
  private readonly random: fc.Random;

  constructor(
    seed: number,
    readonly models: Record<string, any>,
    /** Adds a key that the type does not declare to each object that has to be rebuilt. */
    readonly strays: boolean,
  ) {
    this.random = fc.sample(new RandomSource(), { seed, numRuns: 1 })[0]!;
  }

  of<T>(arbitrary: fc.Arbitrary<T>): T {
    return arbitrary.generate(this.random, this.below(3) === 0 ? 2 : undefined).value;
  }
  below(limit: number): number {
    return this.random.nextInt(0, limit - 1);
  }
  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }
  /** From `least` to `most` results of `make`. */
  several<T>(least: number, most: number, make: (index: number) => T): T[] {
    return Array.from({ length: least + this.below(most - least + 1) }, (_, index) => make(index));
  }
  /** From `least` to `most` of the items, in a drawn order. */
  some<T>(least: number, most: number, items: readonly T[]): T[] {
    const left = [...items];
    return this.several(least, most, () => left.splice(this.below(left.length), 1)[0]!);
  }
  /** `undefined` for an empty list. */
  pick<T>(items: readonly T[]): T {
    return items[this.below(Math.max(items.length, 1))]!;
  }
}
