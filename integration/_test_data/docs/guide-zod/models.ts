import { z } from "zod";

export const Order = z.object({
  /** @map count */
  quantity: z.number(),
  placedAt: z.date(),
});

export interface OrderDto {
  count: number;
  placedAt: string;
}
