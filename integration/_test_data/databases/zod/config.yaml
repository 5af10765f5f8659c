options:
  - from: Order
    to: OrderDto
    on-null: throw
    destination: order.gen.ts
    recursive: true
    unmapped-optional: ignore
    inverse: true
    cast-brands: true
  - from: OrderDto
    to: OrderInput
    destination: order.gen.ts
    recursive: true
    unmapped-optional: ignore
  - from: z.infer<typeof Refund>
    to: RefundDto
    destination: order.gen.ts
    recursive: true
    unmapped-optional: ignore
    name: toRefundDto
