defaults: { destination: out.ts }
options:
  - { from: { name: Login, tag: db }, to: LoginRow, unmapped-optional: ignore }
  - { from: Locker, to: LockerDto }
  - { from: Room, to: RoomLog }
  - { from: Room, to: Room }
  - { from: Garden, to: Garden, deep-copy: true }
