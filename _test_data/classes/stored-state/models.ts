export class Account {
  constructor(private init: { id: string; state: { owner: string; points: number } }) {
    init.state.owner = init.state.owner.trim();
  }
  static create(args: { owner: string }): Account {
    return new Account({ id: "new", state: { owner: args.owner, points: 0 } });
  }
  get summary(): string {
    return `${this.init.id} ${this.init.state.owner} ${this.init.state.points}`;
  }
  get owner(): string {
    return this.init.state.owner;
  }
  set owner(name: string) {
    this.init.state.owner = name;
  }
}
export interface AccountRow {
  id: string;
  owner: string;
  points: number;
}

/** The customer has an id of its own, which is not the order's. */
export class Order {
  id!: number;
  readonly customerName: string;
  constructor(customer: { id: number; name: string }) {
    this.customerName = customer.name;
  }
}
export interface OrderRow {
  id: number;
  customer: { id: number; name: string };
}

export class Stamp extends Date {
  get year(): number {
    return this.getUTCFullYear();
  }
}
export interface StoredDate extends Date {}
export interface Visit {
  start: Stamp;
  end: StoredDate;
}
export interface VisitDto {
  start: string;
  end: string;
}
