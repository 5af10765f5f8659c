import { z } from "zod";

export const Category = z.object({
  /** @map label */
  name: z.string(),
  get children() {
    return z.array(Category);
  },
});
export type Category = z.infer<typeof Category>;

export const Order = z.object({
  id: z.uuid().brand<"OrderId">(),
  /** @map count */
  quantity: z.number().default(1),
  token: z.string().optional(), // @map -
  placed: z.iso.datetime().transform((text) => new Date(text)),
  payment: z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("card"), /** @map digits */ last4: z.string() }),
    z.object({ kind: z.literal("bank_transfer"), iban: z.string() }),
  ]),
  category: Category,
  meta: z.json(),
});
export type Order = z.infer<typeof Order>;

export const Refund = Order.pick({ quantity: true, token: true })
  .extend({ /** @map why */ reason: z.string() })
  .partial();
export type Refund = z.infer<typeof Refund>;
export type OrderInput = z.input<typeof Order>;
