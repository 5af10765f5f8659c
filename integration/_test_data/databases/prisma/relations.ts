import type { Prisma } from "./generated/client.js";

export function connectAuthor(author: { id: string }): Prisma.UserCreateNestedOneWithoutPostsInput {
  return { connect: { id: BigInt(author.id) } };
}
