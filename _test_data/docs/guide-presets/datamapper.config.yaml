defaults:
  destination: converters.gen.ts

presets:
  public:
    ignore-fields: [email]

options:
  - { from: User, to: UserDto }
  - { from: User, to: Profile, use: [public] }
