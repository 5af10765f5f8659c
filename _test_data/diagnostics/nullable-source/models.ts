export interface Reading {
  celsius: string | null;
}
export interface Point {
  celsius: number;
}
