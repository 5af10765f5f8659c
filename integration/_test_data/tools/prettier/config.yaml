formatter: prettier
options:
  - from: User
    to: UserDto
    destination: user.gen.ts
