import { Collection, type Hidden, type Opt, type Ref, type ScalarRef } from "@mikro-orm/core";

export class Author {
  id!: number;
  name!: string;
  /** @map - */
  password!: Hidden<string>;
  mentor: Ref<Author> | null = null;
}

export class Tag {
  id!: number;
  name!: string;
}

export class Book {
  id!: number;
  printedAt: Opt<Date> = new Date(0);
  state: Opt<"draft" | "sold"> = "draft";
  inStock: Opt<boolean> = true;
  blurb!: ScalarRef<string>;
  author!: Ref<Author>;
  tags = new Collection<Tag>(this);
}
