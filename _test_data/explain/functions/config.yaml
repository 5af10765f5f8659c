plugins: [./plugin.mjs]
conversion-functions: [./models.ts]
defaults: { inverse: true, recursive: true }
options:
  - { from: Plain, to: PlainDto }
  - { from: Shelf, to: ShelfDto }
  - { from: Tagged, to: TaggedDto }
