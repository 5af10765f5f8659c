defaults: { destination: out.ts }
options:
  - { from: Post, to: Dto }
  - { from: unknown, to: Names }
