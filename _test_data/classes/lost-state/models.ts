export class Account {
  constructor(protected init: { id: string; state: { owner: string; points: number } }) {}
  static create(args: { owner: string }): Account {
    return new Account({ id: "new", state: { owner: args.owner, points: 0 } });
  }
}
export interface AccountRow {
  id: string;
  owner: string;
  points: number;
}

export class Voucher {
  private constructor(protected terms: { holder: string; left: number }) {}
  static of(terms: { holder: string }, _note?: string): Voucher {
    return new Voucher({ ...terms, left: 10 });
  }
}
export interface VoucherRow {
  terms: { holder: string; left: number };
}
