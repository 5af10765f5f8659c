options:
  - { from: Row, to: Account, inverse: true, destination: out.ts }
  - { from: { name: Entity, tag: Column }, to: { name: View, tag: expose }, destination: out.ts }
