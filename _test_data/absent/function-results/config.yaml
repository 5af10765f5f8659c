options:
  - { from: Home, to: HomeDto, cf: [./functions.ts], destination: out.ts }
  - { from: Patch, to: Owner, update: true, name: patch, cf: [./functions.ts], destination: out.ts }
  - { from: Pets, to: "*Pet", name: onePet, cf: [./functions.ts], destination: root.ts }
  - { from: Kennel, to: KennelDto, cf: [./functions.ts], destination: out.ts }
  - { from: VisitDto, to: Visit, inverse: true, chain: true, cf: [./options.ts], destination: out.ts }
  - { from: unknown, to: Chip, cf: [./chips.ts], destination: out.ts }
