export class Money {
  constructor(private readonly cents: number) {}

  toCents(): number {
    return this.cents;
  }
}

export interface Product {
  price: Money;
}

export interface ProductRow {
  price: number;
}
