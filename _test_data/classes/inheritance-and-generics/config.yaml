options:
  - { from: SensorDto, to: Sensor, destination: out.ts, inverse: true }
  - { from: AlarmDto, to: Alarm, destination: out.ts, inverse: true }
  - { from: PageDto, to: Page<Sensor>, destination: out.ts, ignore-fields: [first] }
