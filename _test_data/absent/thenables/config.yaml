options:
  - { from: Job, to: JobDto, on-null: keep, recursive: true, destination: out.ts }
