import type { Money } from "./money.js";

export interface Order {
  /** @map order_number */
  id: number;
  placedAt: Date;
  shippedAt: Date | null;
  lines: OrderLine[];
  /** @map - */
  fraudScore?: number;
}

export interface OrderLine {
  sku: string;
  /** @map qty */
  quantity: number;
  unitPrice: Money;
}
