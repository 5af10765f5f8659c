options:
  - { from: Team, to: TeamDto, destination: team.ts }
  - { from: Person, to: PersonDto, destination: person.ts }
