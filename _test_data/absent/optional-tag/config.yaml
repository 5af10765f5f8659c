defaults: { destination: out.ts }
options:
  - { from: Note, to: NoteEntity }
  - { from: unknown, to: Note }
  - { from: Edit, to: Wire, fill-null: true }
  - { from: Reply, to: Answer, inverse: true, enum-map: { Level.NONE: null } }
