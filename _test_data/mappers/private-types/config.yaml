options:
  - { from: { name: BookRow, source: store.ts }, to: Book, destination: out.ts, recursive: true, inverse: true }
