defaults:
  destination: out.ts
options:
  - { from: Stored, to: Wire, inverse: true }
  - { from: Stored, to: Domain, inverse: true }
  - { from: Stored, to: Copy, deep-copy: true }
  - { from: Mixed, to: Printed }
  - { from: unknown, to: Stored }
