plugins: [./effect-option.ts]
options:
  - { from: UserRow, to: User, inverse: true, destination: user.gen.ts }
  - { from: User, to: UserView, destination: user.gen.ts }
