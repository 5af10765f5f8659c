# yaml-language-server: $schema=./node_modules/datamapper/schema.json

options:
  - from: User
    to: UserDto
    destination: src/user.gen.ts
    inverse: true

  - from: Post
    to: PostDto
    destination: src/post.gen.ts
