export interface Money {
  cents: number;
}
export interface Weight {
  grams: number;
}
export interface Size {
  metres: number;
}
export interface Source {
  /** @map misspelt func-to=formatMony */
  misspelt: Money;
  /** @map wrongInput func-to=formatMoney */
  wrongInput: boolean;
  /** @map wrongOutput func-to=formatMoney */
  wrongOutput: Money;
  /** @map twoValues func-to=pad */
  twoValues: number;
  /** @map loose func-to=parseAny */
  loose: string;
  reserved: Money;
  unchained: Size;
  halfResult: Size;
}
export interface Target {
  misspelt: string;
  wrongInput: string;
  wrongOutput: Date;
  twoValues: string;
  loose: Money;
  reserved: string;
  unchained: string;
  /** @map halfResult func-from=checkSize */
  halfResult: boolean;
}
export interface Chained {
  weight: Weight;
}
export interface ChainedDto {
  weight: string;
}
export interface Clash {
  at: Date;
  count: bigint;
}
export interface ClashDto {
  at: string;
  count: string;
}
