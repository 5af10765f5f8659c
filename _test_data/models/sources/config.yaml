options:
  - { from: Order, to: { name: OrderDto, source: "api/**/*.dto.ts" } }
  - { from: { name: Purchase, source: src/index.ts }, to: { name: OrderDto, source: 'api\v1' }, destination: out.ts }
