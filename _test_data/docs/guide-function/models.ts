export interface Money {
  cents: number;
  currency: string;
}

export interface Product {
  price: Money;
}

export interface ProductDto {
  price: string;
}
