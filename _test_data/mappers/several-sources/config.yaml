defaults: { destination: out.ts, cf: functions.ts, with-slice: true }
options:
  - from: [{ name: User, fields: { password: "-" } }, "*StatsRow"]
    to: { name: Card, fields: { id: user.id, summary: ". func-from=summarize" } }
    after: stamp
