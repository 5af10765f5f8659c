options:
  - { from: Folder, to: FolderDto, destination: out.ts, recursive: true, with-slice: true, max-depth: 3 }
  - { from: Tree, to: TreeDto, destination: out.ts }
  - { from: Chain, to: ChainDto, destination: out.ts }
  - { from: Lists, to: Sets, destination: out.ts }
  - { from: unknown, to: Menu, destination: out.ts }
