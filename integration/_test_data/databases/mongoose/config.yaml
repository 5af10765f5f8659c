defaults:
  destination: cat.gen.ts
  unmapped-optional: ignore
options:
  - { from: OrderDocument, to: OrderDto, destination: order.gen.ts, name: toOrderDto, recursive: true }
  - { from: LeanOrder, to: OrderDto, destination: order.gen.ts, name: leanToOrderDto, recursive: true, match: exact }
  - { from: CatDocument, to: CatDto, name: toCatDto, unmapped-source: error }
  - { from: UntypedCat, to: CatDto, name: untypedToCatDto }
  - { from: Home, to: HomeDto }
  - { from: { name: CatDocument, fields: { _id: "-" } }, to: Card, name: toCard }
  - { from: UntypedCat, to: Card, name: untypedToCard, ignore-fields: [_id] }
  - { from: Event, to: JsonEvent, name: toJsonEvent }
  - { from: Event, to: OpenEvent, name: toOpenEvent }
  - { from: CatDocument, to: Resident, name: toResident, recursive: true }
  - { from: Cat, to: Resident, name: plainToResident, recursive: true }
  - { from: Found, to: OrderDto, destination: found.gen.ts, name: foundToDto, recursive: true }
  - { from: FoundLean, to: OrderDto, destination: found.gen.ts, name: foundLeanToDto, recursive: true }
