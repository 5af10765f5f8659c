options:
  - { from: Input, to: FromProps, destination: out.ts, inverse: true }
  - { from: Input, to: FromPartial, destination: out.ts }
  - { from: Input, to: Destructured, destination: out.ts }
  - { from: Input, to: Copying, destination: out.ts }
