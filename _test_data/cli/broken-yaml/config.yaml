options:
  - from: User
    to: UserDto
    destination: @cwd/user.gen.ts
