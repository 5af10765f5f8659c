plugins: [./plugin.ts]
options:
  - { from: Row, to: Person, destination: out.ts }
