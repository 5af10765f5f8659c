options:
  - { from: Draft, to: { name: Page, fields: { note.text: func-from=shout } }, cf: functions.ts, destination: out.ts }
