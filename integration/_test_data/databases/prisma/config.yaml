conversion-functions:
  - source: relations.ts
options:
  - from: UserWithPosts
    to: UserDto
    on-null: throw
    destination: user.gen.ts
    unmapped-optional: ignore
  - from: Login
    to: LoginDto
    destination: user.gen.ts
    unmapped-optional: ignore
  - from: NewUser
    to: Prisma.UserCreateInput
    destination: user.gen.ts
    unmapped-optional: ignore
  - from: UserPatch
    to: Prisma.UserUpdateInput
    destination: user.gen.ts
    unmapped-optional: ignore
  - from: User
    to: Prisma.UserCreateManyInput
    destination: user.gen.ts
    unmapped-optional: ignore
  - from: NewUser
    to: User
    destination: user.gen.ts
    unmapped-optional: ignore
  - from: NewPost
    to: Prisma.PostCreateInput
    destination: user.gen.ts
