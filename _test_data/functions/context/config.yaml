conversion-functions:
  - source: ./functions.ts
options:
  - { from: Line, to: LineDto, destination: line.ts }
  - { from: Order, to: OrderDto, destination: order.ts, with-slice: true, recursive: true }
  - { from: Nulls, to: NullsDto, destination: nulls.ts }
