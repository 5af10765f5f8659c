defaults: { destination: out.ts, cf: functions.ts }
options:
  - { from: unknown, to: Profile }
  - { from: unknown, to: Twins }
