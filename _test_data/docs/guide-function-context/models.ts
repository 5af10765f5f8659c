export interface Product {
  seller: { id: number };
}

export interface ProductDto {
  seller: string;
}
