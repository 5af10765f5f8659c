options:
  - from: { name: 'components["schemas"]["Pet"]', source: generated/pets.ts }
    to: { name: Pet, source: domain.ts }
    destination: out.ts
    inverse: true
    name: readPet
    inverse-name: writePet
  - from:
      name: 'paths["/pets/{id}"]["get"]["responses"][200]["content"]["application/json"]["owner"]'
      source: generated/pets.ts
    to: { name: 'Pet["owner"]', source: domain.ts }
    destination: out.ts
    name: readOwner
