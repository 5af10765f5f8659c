options:
  - { from: Cat, to: Pet, destination: out.ts, name: toPet }
  - { from: Dog, to: Pet, destination: out.ts, name: toPet }
