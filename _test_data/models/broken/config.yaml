options:
  - { from: Omitted, to: Target, destination: out.ts }
  - { from: Derived, to: Target, destination: out.ts }
  - { from: Holds, to: HoldsTarget, destination: out.ts }
  - { from: Unused, to: Target, destination: out.ts }
  - { from: Generic, to: Target, destination: out.ts }
  - { from: Cut, to: Target, destination: out.ts }
  - { from: { name: Unused, source: nowhere }, to: "Target {", destination: out.ts }
