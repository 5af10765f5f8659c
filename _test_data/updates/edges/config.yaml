conversion-functions: [{ source: ./functions.ts }]
options:
  - { from: Patch, to: Item, update: true, destination: out.ts }
  - { from: "*Rename", to: Tagged, update: true, destination: out.ts }
  - { from: Move, to: Home, update: true, on-null: zero, destination: out.ts }
  - { from: PlacePatch, to: Place, update: true, destination: places.ts }
  - { from: Rename, to: Rename, update: true, destination: out.ts }
