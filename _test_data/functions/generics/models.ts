export type UserId = string & { readonly brand: "user" };
export type OrderId = string & { readonly brand: "order" };
export interface Box<T> {
  content: T;
}
export interface Cat {
  lives: number;
}
export interface Dog {
  tricks: number;
}
export interface Fish {
  fins: number;
}
export type Outcome = { ok: true; value: number } | { ok: false; error: string };

export interface Generic {
  small: number;
  big: bigint;
  user: string;
  orders: string[];
  box: Box<Date>;
  maybe: Box<Date | null>;
  day: Date;
  ms: Date;
  flag: boolean;
}
export interface GenericDto {
  small: string;
  big: string;
  user: UserId;
  orders: OrderId[];
  box: Date;
  maybe: Date | null;
  day: string;
  ms: number;
  flag: string;
}

export interface Ranked {
  cat: Cat;
  dog: Dog;
  fish: Fish;
  noFish: Fish | null;
  text: string;
}
export interface RankedDto {
  cat: string;
  dog: string;
  fish: string;
  noFish: string;
  text: boolean;
}

export interface Named {
  /** @map price func-to=formatPrice */
  price: number;
  /** @map prices func-to=formatPrice */
  prices: (number | null)[];
  /** @map name func-to=trim */
  name: string;
  title: string;
  /** @map dog func-to=early.describe */
  dog: Dog;
  /** @map plain func-to=numberToString */
  plain: number;
  /** @map json func-to=parseJson */
  json: string;
}
export interface NamedDto {
  price: string;
  prices: (string | null)[];
  name: string;
  title: string;
  dog: string;
  plain: string;
  json: Cat;
}

export interface Wrapped {
  lazy: Promise<Cat>;
  outcome: Cat;
  problem: Dog;
}
export interface WrappedDto {
  lazy: Promise<number>;
  outcome: Outcome;
  problem: Error | null;
}
