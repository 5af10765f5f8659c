defaults: { destination: out.ts }
options:
  - { from: Tower, to: TowerLog, recursive: true }
  - { from: Glider, to: { name: Craft, fields: { code: "-" } } }
  - { from: Motorised, to: Craft }
