options:
  - { from: Input, to: Price, destination: out.ts }
  - { from: Input, to: Checked, destination: out.ts }
  - { from: Input, to: Loaded, destination: out.ts }
  - { from: Input, to: OwnWay, destination: out.ts }
