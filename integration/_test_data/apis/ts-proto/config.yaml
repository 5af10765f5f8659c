options:
  - from: { name: Purchase, source: domain.ts }
    to: { name: Order, source: generated/number/shop.ts:number }
    destination: out.ts
    recursive: true
    inverse: true
    on-null: throw
    unmapped-optional: ignore
  - from: { name: Purchase, source: domain.ts }
    to: { name: Order, source: generated/string/shop.ts:string }
    destination: out.ts
    recursive: true
    inverse: true
    on-null: throw
    unmapped-optional: ignore
  - from: { name: Order, source: generated/string/shop.ts:string }
    to: { name: Order, source: generated/bigint/shop.ts:bigint }
    destination: out.ts
    recursive: true
    inverse: true
    on-null: throw
    unmapped-optional: ignore
  - from: { name: Order, source: generated/number/shop.ts:number }
    to: { name: Order, source: generated/string/shop.ts:string }
    destination: out.ts
    recursive: true
    inverse: true
    on-null: throw
    unmapped-optional: ignore
  - from: { name: Flat, source: domain.ts }
    to: { name: 'Pick<Order, "payment">', source: generated/number/shop.ts:number }
    destination: out.ts
    recursive: true
    inverse: true
    on-null: throw
    unmapped-optional: ignore
    name: fromFlat
    inverse-name: toFlat
  - from: { name: Lease, source: domain.ts }
    to: { name: 'Pick<Order, "ttl" | "placedAt">', source: generated/bigint/shop.ts:bigint }
    destination: out.ts
    recursive: true
    inverse: true
    on-null: throw
    unmapped-optional: ignore
    name: fromLease
    inverse-name: toLease
