// These need no tags: placed_at finds placedAt, because matching ignores case and underscores.

export interface OrderDto {
  order_number: string;
  placed_at: string;
  shipped_at: string | null;
  lines: OrderLineDto[];
}

export interface OrderLineDto {
  sku: string;
  qty: number;
  /** Such as "12.50 EUR". */
  unit_price: string;
}
