export interface Money {
  cents: number;
}
export interface Weight {
  grams: number;
}
export interface Colour {
  rgb: number;
}
export interface Row {
  price: string | null;
  weights: Weight[];
  /** @map colour func-to=brightness */
  colour: Colour;
}
export interface Item {
  price: Money | null;
  weights: string[];
  colour: string;
}
export interface Settings {
  colour: Colour;
  limit: Money;
  /** @map hosts func-from=splitList */
  hosts: string[];
}
