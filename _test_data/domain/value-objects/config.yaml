conversion-functions: [./outcome.ts]
defaults: { destination: out.ts, unwrap: [take], recursive: true }
options:
  - { from: Row, to: { name: Ticket, fields: { props: "..." } }, inverse: true }
  - { from: unknown, to: { name: Ticket, fields: { props: "..." } } }
  - { from: Ticket, to: Summary }
