options:
  - { from: Shape, to: ShapeDto, inverse: true, destination: out.ts }
  - { from: Input, to: InputDto, inverse: true, destination: out.ts }
  - { from: Mixed, to: MixedDto, recursive: true, destination: out.ts }
