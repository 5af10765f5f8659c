options:
  - { from: Row, to: Cells, destination: out.ts }
  - { from: Row, to: Sheet, update: true, destination: out.ts }
