export interface ProductRow {
  label: string;
  cents: number;
}

export interface Product {
  title: string;
  price: number;
}
