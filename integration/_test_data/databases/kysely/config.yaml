options:
  - from: PersonRow
    to: Person
    destination: person.gen.ts
    unmapped-optional: ignore
  - from: Person
    to: NewPerson
    destination: person.gen.ts
    unmapped-optional: ignore
  - from: Partial<Person>
    to: PersonUpdate
    destination: person.gen.ts
    unmapped-optional: ignore
  - from: Omit<Selectable<PersonTable>, "id" | "address">
    to: Pick<Person, "name" | "secret">
    destination: person.gen.ts
    unmapped-optional: ignore
    name: toName
