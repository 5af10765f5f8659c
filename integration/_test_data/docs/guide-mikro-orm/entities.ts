import { Collection, type Ref } from "@mikro-orm/core";

export class Author {
  id!: number;
  name!: string;
}

export class Tag {
  id!: number;
  name!: string;
}

export class Book {
  id!: number;
  author!: Ref<Author>;
  tags = new Collection<Tag>(this);
}
