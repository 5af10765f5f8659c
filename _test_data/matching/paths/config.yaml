options:
  - { from: Report, to: Summary, destination: out.ts }
  - { from: Entry, to: Stored, inverse: true, destination: out.ts }
  - { from: Sparse, to: Dense, on-null: throw, destination: out.ts }
  - { from: Vault, to: Window, unmapped-optional: ignore, destination: out.ts }
  - { from: Odd, to: Even, inverse: true, destination: out.ts }
  - { from: Bag, to: Labelled, destination: out.ts }
