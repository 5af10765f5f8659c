options:
  - { from: unknown, to: Target, destination: out.ts }
  - { from: Environment, to: Settings, destination: out.ts }
