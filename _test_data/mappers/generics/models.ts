export interface TreeWire<T> {
  value: T;
  note?: T | null;
  meta: { depth: string; last: T | null };
  children: TreeWire<T>[];
}
export interface Tree<T> {
  value: T;
  note?: T;
  meta: { depth: number; last: T | null };
  children: Tree<T>[];
}

export interface Attributes {
  [name: string]: unknown;
}
export interface AccountWire<T extends object = Attributes> {
  account_id: number;
  custom: T;
  links: { to: T; rank: string }[];
}
export interface Account<T extends object = Attributes> {
  accountId: string;
  custom: T;
  links: { to: T; rank: number }[];
  all: T[];
}
export interface SessionWire<T extends object> {
  token: string;
  account: AccountWire<T>;
}
export interface Session<T extends object> {
  token: string;
  account: Account<T>;
}

export interface Shelf {
  books: TreeWire<{ year: string }>;
  owner: AccountWire<{ vip: boolean }>;
}
export interface ShelfDto {
  books: Tree<{ year: number }>;
  owner: Account<{ vip: boolean }>;
}

export interface BoxWire<T> {
  content: T;
  packed_at: string;
}
export interface Box<T> {
  content: T;
  packedAt: Date;
}
