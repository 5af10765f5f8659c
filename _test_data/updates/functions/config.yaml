conversion-functions: [{ source: ./functions.ts }]
options:
  - { from: Edit, to: Post, update: true, destination: out.ts }
  - { from: Edit, to: Draft, update: true, errors: result, after: checkDraft, destination: out.ts }
  - { from: NodePatch, to: TreeNode, update: true, recursive: true, max-depth: 5, destination: out.ts }
  - { from: unknown, to: Server, update: true, unmapped-source: error, destination: out.ts }
  - { from: "Record<string, string>", to: Server, update: true, name: applyEnvironment, destination: out.ts }
  - { from: AccountPatch, to: Account, update: true, recursive: true, inverse: true, destination: out.ts }
