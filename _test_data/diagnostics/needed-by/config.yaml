defaults: { destination: out.ts, recursive: true }
options:
  - { from: Pin, to: PinDto }
  - { from: Route, to: RouteDto }
  - { from: "{ left: number } | { right: number }", to: "Partial<{ y: Date[]; left: Date[] }>" }
