options:
  - { from: Link, to: Frozen, destination: out.ts, cycles: preserve }
  - { from: Grows<number>, to: Grows<string>, destination: out.ts, recursive: true }
