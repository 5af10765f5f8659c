export interface Shelf {
  sizes: Promise<number>[];
  sizesByRow: Record<string, Promise<number>>;
  owners: Promise<bigint>[];
  ownersByRow: Record<string, Promise<bigint>>;
}

export interface ShelfDto {
  sizes: Promise<string>[];
  sizesByRow: Record<string, Promise<string>>;
  owners: Promise<string>[];
  ownersByRow: Record<string, Promise<string>>;
}
