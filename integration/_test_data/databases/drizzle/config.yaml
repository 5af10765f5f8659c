options:
  - from: UserRow
    to: User
    destination: user.gen.ts
    unmapped-optional: ignore
  - from: User
    to: typeof users.$inferInsert
    destination: user.gen.ts
    unmapped-optional: ignore
    name: toInsert
  - from: Pick<typeof users.$inferSelect, "mail" | "secret">
    to: Contact
    destination: user.gen.ts
    unmapped-optional: ignore
    name: toContact
  - from: RawRow
    to: Contact
    destination: user.gen.ts
    unmapped-optional: ignore
  - from: Feed
    to: FeedDto
    destination: user.gen.ts
    unmapped-optional: ignore
  - from: Selected
    to: Contact
    destination: user.gen.ts
    unmapped-optional: ignore
  - from: Found
    to: Contact
    destination: user.gen.ts
    unmapped-optional: ignore
