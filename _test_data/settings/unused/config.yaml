warnings: error
defaults: { destination: out.ts, encoding: hex }
options:
  - from: { name: Event, tag: bd, fields: { title: 'default="none"', place.city: town } }
    to: EventRow
    epoch: seconds
    inverse-name: back
    name: tagged
  - { from: Event, to: EventRow }
  - { from: EventPatch, to: EventRow, update: true, with-slice: true, construct: new }
  - { from: unknown, to: EventRow, ignore-fields: [titel] }
