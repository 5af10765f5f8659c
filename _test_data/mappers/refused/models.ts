export class Money {
  private constructor(readonly cents: number) {}
  static usd(cents: number): Money {
    return new Money(cents);
  }
}
export interface User {
  id: number;
  nick: string | null;
  price: number;
  state: "on" | "off";
  lines: { n: number }[];
  at: Date;
}
export interface Stats {
  id: number;
}
export interface UserDto {
  fullName: string;
  nick: string;
  price: Money;
  state: "on";
  lines: { n: number; total: number }[];
  at: boolean;
  note?: string;
}
export interface Card {
  id: number;
}
export interface Wire<T> {
  item: T;
}
export interface Held<T> {
  item: T;
  first?: T;
}
export interface Secret {
  /** @map - */
  pin?: string;
}
