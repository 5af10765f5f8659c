options:
  - from: Writer
    to: { name: WriterDto, tag: Expose }
    destination: out.ts
    recursive: true
    cycles: preserve
  - from: { name: Writer, tag: Column }
    to: WriterRow
    destination: out.ts
  - from: { name: CreateWriterDto, tag: Expose }
    to: { name: Writer, fields: { id: "-", createdAt: "-", articles: "default=[]", passwordHash: "-" } }
    destination: out.ts
  - from: { name: UpdateWriterDto, tag: Expose }
    to: Writer
    destination: out.ts
    update: true
  - from: Writer
    to: { name: BylineDto, tag: Expose }
    destination: out.ts
