options:
  - { from: unknown, to: Input, destination: out.ts }
  - { from: unknown, to: Message, enum-fallback: [other], destination: out.ts }
  - { from: unknown, to: Values, epoch: seconds, unmapped-source: error, destination: out.ts }
  - { from: Row, to: Column, destination: out.ts }
  - { from: Audit, to: AuditRow, destination: out.ts }
  - { from: Query, to: Search, destination: out.ts }
  - { from: unknown, to: Lookup, destination: out.ts }
