options:
  - { from: Cart, to: CartDto, recursive: true }
  - { from: CartPatch, to: CartDto, update: true }
