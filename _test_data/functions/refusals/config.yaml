conversion-functions:
  - source: ./functions.ts
options:
  - { from: Source, to: Target, destination: out.ts }
  - { from: Chained, to: ChainedDto, destination: out.ts, chain: true }
  - { from: Clash, to: ClashDto, destination: out.ts }
