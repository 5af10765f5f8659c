conversion-functions:
  - source: ./functions.ts
options:
  - { from: Event, to: EventDto, destination: out.ts, recursive: true, with-slice: true }
  - { from: Holder, to: HolderDto, destination: out.ts }
  - { from: Plain, to: PlainDto, destination: out.ts }
  - { from: Tree, to: TreeDto, destination: out.ts }
  - { from: Fallible, to: FallibleDto, destination: out.ts }
  - { from: Ring, to: RingDto, destination: out.ts, cycles: preserve, errors: result, after: count }
