conversion-functions:
  - source: ./functions.ts
options:
  - { from: Line, to: LineDto, destination: line.ts, errors: result, with-slice: true }
  - { from: Order, to: OrderDto, destination: order.ts }
  - { from: "*Basket", to: BasketDto, destination: line.ts, errors: result }
  - { from: Visit, to: VisitDto, destination: visit.ts, errors: result, with-slice: true, recursive: true }
  - { from: OrderPatch, to: OrderDto, destination: patch.ts, errors: result, update: true }
  - { from: VisitPatch, to: VisitDto, destination: patch.ts, errors: result, update: true }
  - { from: Raw, to: RawDto, destination: raw.ts, wrap-errors: false, with-slice: true }
  - { from: Outer, to: OuterDto, destination: outer.ts }
  - { from: Bare, to: BareDto, destination: outer.ts, wrap-errors: false, errors: result }
  - { from: Link, to: LinkDto, destination: outer.ts }
