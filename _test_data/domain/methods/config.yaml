defaults: { destination: out.ts }
options:
  - { from: Form, to: Bean }
  - { from: "Partial<Form>", to: Bean, update: true }
  - { from: Bean, to: View }
