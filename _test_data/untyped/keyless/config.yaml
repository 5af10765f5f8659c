options:
  - { from: Stored, to: Shown, destination: out.ts }
  - { from: Bag, to: Size, destination: out.ts }
  - { from: Patch, to: Kept, update: true, name: patch, destination: out.ts }
  - { from: Kept, to: Kept, deep-copy: true, name: copy, destination: out.ts }
  - { from: Trimmed, to: Loose, destination: out.ts }
  - { from: Raw, to: Loose, cf: [./models.ts], destination: out.ts }
