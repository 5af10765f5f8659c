export interface AccountRow {
  id: string;
  owner: string;
  email: string;
}

export class Account {
  email = "";

  constructor(
    readonly id: string,
    readonly owner: string,
  ) {}
}
