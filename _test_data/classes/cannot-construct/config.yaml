options:
  - { from: Input, to: Sealed, destination: out.ts }
  - { from: Input, to: NeedsMore, destination: out.ts }
  - { from: Input, to: TwoWays, destination: out.ts }
  - { from: Input, to: WithMethod, destination: out.ts }
  - { from: OuterInput, to: Outer, destination: out.ts }
  - { from: Input, to: Wants, destination: out.ts }
