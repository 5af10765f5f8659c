export interface Signup {
  name: string;
}
export interface Account {
  name: string;
  /** @map - */
  passwordHash: string;
  /** @map - */
  lastLogin: Date | null;
  /** @map - default=0 */
  logins: number;
}
export enum Role {
  Guest,
  Admin,
}
export interface Filled {
  name: string;
  kind: "user";
  /** @map default=Admin */
  role: Role;
  /** @map default=["a b", "c"] */
  labels: Set<string>;
  /** @map default={"dark": true} */
  theme: { dark: boolean; font?: string };
  /** @map default=9007199254740993 */
  quota: bigint;
  nickname?: string;
}
export interface Zeroed {
  text: string;
  count: number;
  big: bigint;
  flag: boolean;
  list: string[];
  index: Map<string, number>;
  record: Record<string, number>;
  maybe: Date | null;
  unset: Date | undefined;
  anything: unknown;
}
export class Member {
  points: number = 10;
  /** @map - */
  visits: number = 1;
  constructor(
    readonly name: string,
    /** @map - */
    readonly id: number,
  ) {}
}
export interface Wrapped {
  /** @map ... */
  account: Account;
}
export interface Card {
  /** @map . */
  person: { name: string };
}
