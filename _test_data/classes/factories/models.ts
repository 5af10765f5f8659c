export interface Input {
  amount: string;
  currency: string;
}

export class Price {
  private constructor(
    readonly amount: number,
    readonly currency: string,
  ) {}
  static zero(): Price {
    return new Price(0, "EUR");
  }
  static of(amount: number, currency: string): Price {
    return new Price(amount, currency);
  }
}

export class Checked {
  private constructor(readonly amount: number) {}
  static create(fields: { amount: number }): Checked | RangeError {
    return fields.amount < 0 ? new RangeError("too little") : new Checked(fields.amount);
  }
}

export class Loaded {
  currency = "";
  protected constructor(readonly amount: bigint) {}
  static async load(amount: bigint): Promise<Loaded> {
    return new Loaded(amount);
  }
}

export class OwnWay {
  private constructor(readonly text: string) {}
  static parse(input: Input): OwnWay {
    return new OwnWay(`${input.amount} ${input.currency}`);
  }
}
