defaults:
  destination: book.gen.ts
  recursive: true
options:
  - { from: Book, to: BookDto, name: toBookDto }
  - { from: Book, to: BookRow, name: toBookRow }
  - { from: LoadedBook, to: BookDto, name: loadedToBookDto }
  - { from: Book, to: Flat, name: toFlat }
  - { from: Book, to: Keys, name: toKeys }
  - { from: Book, to: Maybe, name: toMaybe }
  - { from: Book, to: Open, name: toOpen, ignore-fields: [mentor] }
  - { from: Shelf, to: ShelfDto, name: toShelfDto }
  - { from: Book, to: Draft, name: updateDraft, update: true, unmapped-source: ignore }
