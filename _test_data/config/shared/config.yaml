defaults:
  destination: out.gen.ts
  with-slice: true
  ignore-fields: [passwordHash] # posts have none, and that is fine

presets:
  audit:
    from: { fields: { created_by: author } }

options:
  - { from: User, to: UserDto, use: [audit] }
  - from: { name: Post, fields: { headline: title } } # adds to the preset's fields
    to: PostDto
    use: [audit]
    with-slice: false # over the defaults
