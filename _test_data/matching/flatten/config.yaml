options:
  - { from: Flat, to: Nested, destination: out.ts, inverse: true }
  - { from: Form, to: Profile, destination: out.ts, inverse: true }
  - { from: Columns, to: Shipment, destination: out.ts, inverse: true }
  - { from: Keys, to: Ranked, destination: out.ts }
  - { from: Keys, to: Exact, match: exact, unmapped-optional: ignore, destination: out.ts }
  - { from: Marked, to: Chosen, match: tags, destination: out.ts }
  - { from: Owner, to: Greedy, destination: out.ts }
  - { from: Partly, to: Merged, destination: out.ts }
