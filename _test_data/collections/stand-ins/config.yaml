options:
  - { from: Board, to: Board, deep-copy: true, name: copy, destination: out.ts }
  - { from: Board, to: Board, deep-copy: true, cycles: preserve, name: copyShared, destination: shared.ts }
