options:
  - {
      from: { name: User, source: domain },
      to: { name: User, source: transport },
      destination: out.ts,
      recursive: true,
      inverse: true,
    }
  - from: { name: Address, source: "domain:db" }
    to: { name: User, source: domain }
    destination: aliased.ts
    ignore-fields: [home, moves]
    name: value
