options:
  - from: { name: Purchase, source: domain.ts }
    to: { name: Order, source: generated }
    destination: out.ts
    recursive: true
    inverse: true
    unmapped-optional: ignore
  - from: { name: Wrapped, source: domain.ts }
    to: { name: 'Pick<Order, "payment">', source: generated }
    destination: out.ts
    recursive: true
    inverse: true
    unmapped-optional: ignore
    name: fromWrapped
    inverse-name: toWrapped
  - from: { name: Flat, source: domain.ts }
    to: { name: 'Pick<Order, "payment">', source: generated }
    destination: out.ts
    recursive: true
    inverse: true
    unmapped-optional: ignore
    name: fromFlat
    inverse-name: toFlat
  - from: { name: Nested, source: domain.ts }
    to: { name: 'Pick<Order, "payment">', source: generated }
    destination: out.ts
    recursive: true
    inverse: true
    unmapped-optional: ignore
    name: fromNested
    inverse-name: toNested
  - from: { name: PaymentPatch, source: domain.ts }
    to: { name: Order, source: generated }
    destination: out.ts
    recursive: true
    unmapped-optional: ignore
    update: true
