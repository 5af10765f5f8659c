options:
  - { from: Author, to: AuthorView, destination: out.ts, recursive: true, with-slice: true, cycles: preserve }
  - { from: Shelf, to: ShelfView, destination: shelf.ts }
