options:
  - {
      from: Note,
      to: NoteDto,
      destination: out.ts,
      recursive: true,
      inverse: true,
      with-slice: true,
      name: "to{To}",
      mapper: NoteMapper,
    }
  - { from: NotePatch, to: Note, destination: out.ts, update: true, name: patch, mapper: NoteMapper }
  - { from: Pin, to: PinDto, destination: out.ts, inverse: true, with-slice: true, name: write, inverse-name: read }
