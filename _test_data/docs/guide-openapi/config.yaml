options:
  - from: { name: 'components["schemas"]["Pet"]', source: api.ts }
    to: { name: Pet, source: pet.ts }
    destination: pet.gen.ts
    name: readPet
