options:
  - { from: Reading, to: Point, destination: gen/in.ts, import-extension: js }
  - { from: Point, to: Reading, destination: gen/deeper/out.ts }
