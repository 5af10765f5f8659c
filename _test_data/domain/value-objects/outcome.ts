export class Outcome<T> {
  readonly #take: () => T;
  private constructor(take: () => T) {
    this.#take = take;
  }
  static ok<T>(value: T): Outcome<T> {
    return new Outcome(() => value);
  }
  static fail<T>(reason: string): Outcome<T> {
    return new Outcome<T>(() => {
      throw new RangeError(reason);
    });
  }
  take(): T {
    return this.#take();
  }
}

export const take = <T>(outcome: Outcome<T>): T => outcome.take();
export const parseCode = async (text: string): Promise<Outcome<Outcome<URL>>> => Outcome.ok(Outcome.ok(new URL(text)));
