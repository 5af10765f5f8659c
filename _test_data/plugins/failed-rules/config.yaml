plugins: [./plugin.mjs]
options:
  - { from: A, to: B, destination: out.ts }
