defaults: { destination: out.ts, recursive: true, collect-errors: true, cycles: preserve }
options:
  - { from: LinkRow, to: Link }
  - { from: unknown, to: Link, unmapped-source: error }
  - { from: TeamRow, to: Team }
  - { from: unknown, to: Team, unmapped-source: error }
