options:
  - { from: Source, to: Target, destination: out.ts }
  - from: { name: Plain, fields: { nmae: title } }
    to: { name: Other, fields: { name: "name,required" } }
    ignore-fields: [pasword]
    destination: out.ts
