export class Money {
  constructor(private readonly cents: number) {}
  isFree(): boolean {
    return this.cents === 0;
  }
}
export interface Card {
  kind: "card";
  digits: string;
}
export interface Cash {
  kind: "cash";
}
export interface Hushed {
  /** @map - */
  token: string;
}
export interface Order {
  total: Money;
  paid: Card | Cash;
  hushed: Hushed;
}
export interface Stamp {
  note: string;
}
export interface OrderDto {
  total: Record<string, unknown>;
  paid: { type: "card" } | { type: "cash" };
  hushed: Record<string, unknown>;
}
