defaults: { destination: out.ts, recursive: true, export-nested: false }
options:
  - { from: FormData, to: Search, name: search }
  - { from: FormData, to: Search, name: update, update: true }
  - { from: FormData, to: Profile, name: profile }
  - { from: URLSearchParams, to: Payment, name: payment }
  - { from: URLSearchParams, to: Lists, name: lists }
  - { from: FormData, to: Wrapping, name: wrapping }
  - { from: FormData, to: Terms, name: terms }
  - { from: Post, to: PostedSearch, name: post }
  - { from: Query, to: Search, name: query }
  - { from: Query, to: Payment, name: queryPayment }
  - { from: unknown, to: PostedSearch, name: untyped }
  - { from: unknown, to: Search, name: collecting, collect-errors: true }
