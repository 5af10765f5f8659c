defaults:
  destination: team.gen.ts
options:
  - { from: Team, to: Exposed }
  - { from: Team, to: Hid }
  - { from: { name: Team, fields: { lead.name: "-" } }, to: Named }
  - { from: Selected, to: Named }
  - { from: Selected, to: Unselected }
