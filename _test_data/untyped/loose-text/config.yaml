defaults: { destination: out.ts }
options:
  - { from: Row, to: Line, name: row }
  - { from: unknown, to: Line, name: untyped, unmapped-source: error }
  - { from: unknown, to: Order, name: exact, coerce: false, match: exact }
