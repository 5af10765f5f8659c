defaults:
  destination: out.ts
  unmapped-source: ignore
options:
  - { from: Stored, to: Wire, inverse: true }
  - { from: Stored, to: Shown, inverse: true }
  - { from: Single, to: Parts, inverse: true }
  - { from: Single, to: Flat }
  - { from: Single, to: Millis }
  - { from: unknown, to: Shown }
