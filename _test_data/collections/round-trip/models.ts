export enum Size {
  Small = "s",
  Large = "l",
}

export interface Stock {
  grid: readonly (readonly string[])[];
  ids: string[];
  counts: Record<string, string>;
  byYear: Record<string, string>;
  point: [string, string?];
  path: [string, ...string[]];
  pair: string[];
  sizes: Partial<Record<Size, string>>;
}
export interface StockDto {
  grid: number[][];
  ids: Set<number>;
  counts: Map<string, number>;
  byYear: Map<number, Date>;
  point: [number, number?];
  path: [Date, ...number[]];
  pair: [number, number];
  sizes: Map<"s" | "l", number>;
}

export interface Closed {
  named: Record<"a" | "b", string>;
  sizes: Record<Size, string>;
  pair: readonly [string, string];
}
export interface Open {
  named: Record<string, string>;
  sizes: Record<string, number>;
  pair: Set<number>;
}
