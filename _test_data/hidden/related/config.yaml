defaults: { destination: out.ts, unmapped-optional: ignore }
options:
  # Each of these hides its own field, so they call each other as they are.
  - { from: { name: Pilot, fields: { pin: "-" } }, to: PilotCard }
  - { from: { name: Plane, fields: { code: "-" } }, to: PlaneCard }
  # Here a pilot passes whole two mappings further on, so the first gets private copies of both.
  - { from: { name: Pilot, fields: { pin: "-" } }, to: PilotLog }
  - { from: Plane, to: PlaneLog }
  - { from: Hangar, to: HangarLog }
  # An update builds a missing object by the settings of that object's own update.
  - { from: PilotCard, to: { name: Pilot, fields: { pin: "-" } }, update: true, unmapped-source: ignore }
  - { from: PlaneCard, to: { name: Plane, fields: { code: "-" } }, update: true, unmapped-source: ignore }
