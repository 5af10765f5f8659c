options:
  - from:
      name: UserRow
      fields:
        user_no: id # the same as /** @map id */ on user_no
    to:
      name: User
      fields:
        pageSize: default=20
    destination: user.gen.ts
