options:
  - { from: Shop, to: ShopDto, destination: out.ts }
  - { from: TillPatch, to: Till, update: true, name: patch, destination: out.ts }
