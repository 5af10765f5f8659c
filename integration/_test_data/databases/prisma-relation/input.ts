// The form of Prisma's inputs, cut down from ../prisma/generated.
export type UserCreateNestedOneWithoutPostsInput = {
  create?: { mail: string };
  connect?: { id?: bigint | number };
};

export type PostCreateInput = {
  title: string;
  author: UserCreateNestedOneWithoutPostsInput;
};
