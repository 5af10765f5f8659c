defaults:
  destination: out.ts
options:
  - { from: Shift, to: ShiftDto, inverse: true }
  - { from: Shift, to: SmallShift, inverse: true }
  - { from: Log, to: LogRow }
  - { from: unknown, to: SmallShift, epoch: milliseconds }
