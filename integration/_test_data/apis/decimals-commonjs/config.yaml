options:
  - from: Ledger
    to: LedgerDto
    destination: out.ts
    inverse: true
  - from: Ledger
    to: Rotated
    destination: out.ts
    inverse: true
    deep-copy: true
  - from: unknown
    to: Ledger
    destination: out.ts
