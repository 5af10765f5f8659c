conversion-functions: [hooks.ts]
options:
  - {
      from: "*Post",
      to: "*PostDto",
      destination: out.ts,
      inverse: true,
      with-slice: true,
      ignore-fields: [slug],
      after: addSlug,
      inverse-after: trim,
    }
  - { from: PostPatch, to: Post, destination: out.ts, update: true, after: countEdit }
  - { from: Shape, to: ShapeDto, destination: out.ts, ignore-fields: [label], after: label }
  - { from: Post, to: PostDto, destination: kept.ts, ignore-fields: [slug], after: addSlug, cycles: preserve }
