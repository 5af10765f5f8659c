export interface Product {
  /** @map price func-to=formatCents */
  cents: number;
  stock: number;
}

export interface ProductDto {
  price: string;
  stock: string;
}
