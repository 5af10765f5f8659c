defaults: { destination: out.ts }
options:
  - { from: Form, to: Signup, schema: typedSchema }
  - { from: unknown, to: Signup, update: true, schema: updateSchema }
  - { from: unknown, to: { name: Signup, fields: { age: "-" } }, name: supplied, schema: suppliedSchema }
  - { from: unknown, to: Signup, name: bare, wrap-errors: false, schema: bareSchema }
  - { from: unknown, to: Form, name: read, schema: read }
