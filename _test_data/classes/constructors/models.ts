export interface AccountRow {
  account_id: string;
  owner: string;
  plan: string | null;
  email: string;
  limit?: number;
}

export class Account {
  readonly email!: string;
  limit = 10;
  #owner = "";

  constructor(
    /** @map account_id */
    readonly id: number,
    readonly plan: string = "free",
  ) {}

  get owner(): string {
    return this.#owner;
  }
  set owner(name: string) {
    if (name === "") throw new RangeError("an owner needs a name");
    this.#owner = name;
  }
  get label(): string {
    return `${this.id} ${this.owner}`;
  }
}
