conversion-functions:
  - source: ./functions.ts
options:
  - { from: Row, to: Item, destination: out.ts, chain: true }
  - { from: unknown, to: Settings, destination: out.ts, recursive: true }
