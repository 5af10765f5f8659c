options:
  - { from: FlatPatch, to: Shop, destination: out.ts, update: true, recursive: true }
  - { from: NestedPatch, to: FlatShop, destination: out.ts, update: true, recursive: true }
  - { from: Reading, to: Thermostat, destination: out.ts, update: true, recursive: true }
  - { from: unknown, to: Settings, destination: out.ts, update: true, recursive: true }
  - { from: Partial<Shop>, to: Shop, name: patchShop, destination: out.ts, update: true, recursive: true }
  - { from: CartPatch, to: Cart, destination: out.ts, update: true, recursive: true }
  - { from: Partial<Cart>, to: Cart, name: patchCart, destination: out.ts, update: true, recursive: true }
