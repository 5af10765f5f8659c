options:
  - from:
      name: *User
      sorce: ./src
    to: UserDto
    invers: true
    name: user-to-dto
  - from: Order
    with-slice: maybe
    copy-converts: true
