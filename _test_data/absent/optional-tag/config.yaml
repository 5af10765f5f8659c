defaults: { destination: out.ts }
options:
  - { from: Note, to: NoteEntity }
  - { from: unknown, to: Note }
  - { from: "{ id: string }", to: { name: NoteEntity, fields: { ownerName: "-" } }, name: store }
  - { from: "number[] | undefined", to: "string[]", name: texts, on-null: zero }
  - { from: Edit, to: Wire, fill-null: true }
  - { from: Reply, to: Answer, inverse: true, enum-map: { Level.NONE: null } }
