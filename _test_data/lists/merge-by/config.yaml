conversion-functions: [./models.ts]
defaults: { destination: out.ts, update: true, recursive: true }
options:
  - { from: Patch, to: Order, on-null: skip }
  - { from: unknown, to: Order }
  - { from: "Partial<Order>", to: Order }
  - { from: Plan, to: Rota }
