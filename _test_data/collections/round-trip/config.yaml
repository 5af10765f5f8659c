options:
  - { from: Stock, to: StockDto, inverse: true, destination: out.ts }
  - { from: Closed, to: Open, destination: out.ts }
