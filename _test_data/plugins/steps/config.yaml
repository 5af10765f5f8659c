plugins: [./tools/plugin.mjs]
defaults: { destination: out.ts, recursive: true }
options:
  - { from: Order, to: OrderDto, collect-errors: true }
  - { from: "Lazy<string>", to: number, name: forced }
  - { from: unknown, to: Label }
