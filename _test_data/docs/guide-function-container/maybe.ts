export class Maybe<T> {
  readonly #values: T[];

  constructor(...values: T[]) {
    this.#values = values;
  }

  map<U>(convert: (value: T) => U): Maybe<U> {
    return new Maybe(...this.#values.map((value) => convert(value)));
  }

  or(fallback: T): T {
    return this.#values[0] ?? fallback;
  }
}
