export interface Shelf {
  slots: Map<string, "FREE" | null>;
}

export interface ShelfDto {
  slots: Record<number, "free">;
}
