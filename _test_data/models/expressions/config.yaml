options:
  - { from: Page<Item>, to: Page<Api.Item>, destination: out.ts, recursive: true, name: "{From}As{To}" }
  - { from: Page<number>, to: Page, destination: out.ts }
  - { from: 'components["schemas"]["Item"]', to: Api.Item, destination: out.ts }
  - { from: typeof table.$inferSelect, to: Schema, destination: out.ts }
  - { from: Picked, to: Fallback, destination: out.ts }
  - { from: 'Omit<Item, "secret"> | null', to: "*Fallback", destination: out.ts, with-slice: true }
  - { from: MaybeItem, to: Fallback, destination: out.ts }
  - { from: "number[]", to: "Set<string>", destination: out.ts }
