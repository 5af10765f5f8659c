options:
  - { from: Visit, to: VisitDto, destination: out.ts, recursive: true, epoch: seconds }
  - { from: Click, to: ClickDto, destination: out.ts, recursive: true, epoch: milliseconds }
