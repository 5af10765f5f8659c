options:
  - { from: TwoFields, to: Contact, destination: out.ts }
  - { from: Contact, to: OneCase, destination: out.ts }
  - { from: ContactPatch, to: Contact, destination: out.ts, update: true }
  - { from: Call, to: Visit, destination: out.ts, inverse: true }
