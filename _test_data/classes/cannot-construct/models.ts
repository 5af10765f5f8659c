export interface Input {
  id: number;
}
export class Sealed {
  private constructor(readonly id: number) {}
}
export class NeedsMore {
  private constructor(readonly id: number) {}
  static create(id: number, token: string): NeedsMore {
    return new NeedsMore(id + token.length);
  }
}
export class TwoWays {
  private constructor(readonly id: number) {}
  static create(id: number): TwoWays {
    return new TwoWays(id);
  }
  static restore(id: number): TwoWays {
    return new TwoWays(id);
  }
}
export interface WithMethod {
  id: number;
  save(): void;
}
class Inner {
  id = 0;
}
export interface Outer {
  inner: Inner;
}
export interface OuterInput {
  inner: { id: number };
}
export class Wants {
  constructor(
    readonly id: number,
    readonly token: string,
  ) {}
}
