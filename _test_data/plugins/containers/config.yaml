plugins: [./plugin.mjs]
options:
  - { from: Cart, to: CartDto, destination: out.ts, collect-errors: true }
