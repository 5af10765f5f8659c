options:
  - { from: Signup, to: Account, with-slice: true, destination: out.ts }
  - { from: Signup, to: Filled, destination: out.ts }
  - { from: Signup, to: Zeroed, ignore-missing: true, destination: out.ts }
  - { from: Signup, to: Member, destination: out.ts }
  - { from: Signup, to: Wrapped, unmapped-source: error, destination: out.ts }
  - { from: Signup, to: Card, unmapped-source: error, destination: out.ts }
