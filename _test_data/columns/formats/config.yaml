options:
  - { from: Row, to: Member, inverse: true, destination: out.ts, on-null: zero }
  - { from: unknown, to: Member, destination: out.ts }
  - { from: "Record<string, string>", to: Member, name: fromRecord, destination: out.ts }
  - { from: "Partial<Row>", to: Member, update: true, destination: out.ts }
