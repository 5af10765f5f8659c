options:
  - { from: Twins, to: One, destination: out.ts }
  - { from: Street, to: Home, destination: out.ts }
  - { from: Team, to: Crew, recursive: true, destination: out.ts }
  - {
      from: Street,
      to: Strict,
      unmapped-optional: error,
      unmapped-source: error,
      ignore-missing: true,
      destination: out.ts,
    }
  - { from: Maybe, to: Sure, on-null: refuse, destination: out.ts }
  - { from: Maybe, to: Dated, on-null: zero, destination: out.ts }
  - { from: Street, to: Tagged, match: tags, destination: out.ts }
  - { from: Secretive, to: Street, destination: out.ts }
  - { from: Street, to: Twofold, destination: out.ts }
  - { from: Street, to: Snake, match: exact, destination: out.ts }
