conversion-functions:
  - source: ./early.ts
    alias: early
  - source: ./late.ts
options:
  - { from: Generic, to: GenericDto, destination: out.ts }
  - { from: Ranked, to: RankedDto, destination: out.ts }
  - { from: Named, to: NamedDto, destination: out.ts }
  - { from: Wrapped, to: WrappedDto, destination: out.ts }
