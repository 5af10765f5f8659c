defaults:
  destination: out.ts
options:
  - { from: Booking, to: BookingRow, inverse: true }
  - { from: Booking, to: Rotated, inverse: true }
  - { from: Mixed, to: MixedDto, unmapped-source: ignore }
  - { from: Diary, to: DiaryCopy, deep-copy: true }
  - { from: BookingPatch, to: Booking, update: true }
  - { from: unknown, to: Booking, epoch: milliseconds }
