options:
  - { from: Raw, to: Cooked, on-null: throw, destination: out.ts }
  - { from: Raw, to: Built, on-null: throw, destination: out.ts }
  - { from: Holes, to: Filled, destination: out.ts }
  - { from: Holes, to: Filled, on-null: zero, name: zeroHoles, destination: zero.ts }
  - { from: Prefs, to: Prefs, destination: out.ts }
  - { from: unknown, to: Prefs, destination: out.ts }
