options:
  - { from: Holder, to: Row, inverse: true, destination: out.ts }
  - { from: typeof sample, to: Pair, name: convertSample, destination: out.ts }
  - { from: Joined, to: Pair, on-null: throw, destination: out.ts }
  - {
      from: { name: Left, tag: db },
      to: { name: Right, tag: json },
      recursive: true,
      inverse: true,
      destination: out.ts,
    }
  - { from: Swapped, to: Pair, inverse: true, destination: out.ts }
