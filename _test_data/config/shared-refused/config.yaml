defaults:
  destination: out.gen.ts
  ignore-fields: [secret]
options:
  - { from: A, to: B }
  - { from: A, to: C }
