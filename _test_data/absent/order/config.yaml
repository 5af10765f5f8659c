conversion-functions: [{ source: ./functions.ts }]
options:
  - { from: Loose, to: Landing, destination: out.ts }
  - { from: Loose, to: Instance, destination: out.ts }
  - { from: Loose, to: Demanding, destination: out.ts }
  - { from: Loose, to: Zeroed, on-null: zero, destination: out.ts }
  - { from: Empties, to: Emptied, on-null: throw, destination: out.ts }
  - { from: Parent, to: Child, destination: out.ts }
