export interface Order {
  /** @map func-to=formatCents func-from=parseCents */
  total: number;
}

export interface OrderDto {
  total: string;
}
