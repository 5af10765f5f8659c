export interface Reading {
  value: string;
}
export interface Point {
  value: number;
}
