defaults: { destination: out.ts }
options:
  - { from: FormData, to: Upload, name: readUpload }
  - { from: URLSearchParams, to: Search, name: readParams }
  - { from: NodeQuery, to: Search, name: readNodeQuery }
  - { from: ExpressQuery, to: Filtered, name: readExpressQuery }
