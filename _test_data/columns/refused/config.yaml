conversion-functions: [./models.ts]
defaults: { destination: out.ts }
options:
  - { from: A, to: B }
  - { from: Patch, to: Order, update: true }
  - { from: Line, to: Line, unwrap: [missing, same] }
