export class Ledger<K, V> {
  readonly size: number;
  constructor(private readonly pairs: readonly (readonly [K, V])[]) {
    this.size = pairs.length;
  }
  [Symbol.iterator](): Iterator<readonly [K, V]> {
    return this.pairs[Symbol.iterator]();
  }
}
export class Registry extends Map<string, number> {}
export class Page {
  constructor(
    readonly total: number,
    readonly items: string[],
  ) {}
  [Symbol.iterator](): Iterator<string> {
    return this.items[Symbol.iterator]();
  }
}
export interface Shop {
  stock: Ledger<string, number>;
  prices: Ledger<number, { cents: number }>;
  same: Ledger<string, number>;
  sizes: Ledger<"s" | "m", number>;
  registry: Registry;
  plain: Iterable<[string, Date]>;
  nested: Ledger<string, Ledger<string, number> | null>[];
  page: Page;
}
export interface ShopDto {
  stock: Record<string, string>;
  prices: Map<string, { cents: string }>;
  same: ReadonlyMap<string, number>;
  sizes: Record<"s" | "m", number>;
  registry: Record<string, unknown>;
  plain: Record<string, string>;
  nested: Record<string, Record<string, number> | null>[];
  page: Record<string, unknown>;
}
export interface Till {
  stock: Ledger<string, number>;
  counts: Record<string, number>;
}
export interface TillPatch {
  stock?: Ledger<string, number>;
  counts?: Ledger<string, number>;
}
