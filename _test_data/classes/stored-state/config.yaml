defaults: { destination: out.ts }
options:
  - { from: AccountRow, to: { name: Account, fields: { state: "..." } } }
  - { from: OrderRow, to: { name: Order, fields: { customerName: "-" } } }
  - { from: Visit, to: VisitDto, inverse: true }
  - { from: unknown, to: Visit }
