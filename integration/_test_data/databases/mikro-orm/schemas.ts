import { EntitySchema } from "@mikro-orm/core";
import { Author, Book, Tag } from "./entities.js";

const id = { type: "number", primary: true } as const;

export const entities = [
  new EntitySchema<Author>({
    class: Author,
    properties: {
      id,
      name: { type: "string" },
      password: { type: "string", hidden: true },
      mentor: { kind: "m:1", entity: () => Author, ref: true, nullable: true },
    },
  }),
  new EntitySchema<Tag>({ class: Tag, properties: { id, name: { type: "string" } } }),
  new EntitySchema<Book>({
    class: Book,
    properties: {
      id,
      printedAt: { type: "Date" },
      state: { type: "string" },
      inStock: { type: "boolean" },
      blurb: { type: "string", lazy: true, ref: true },
      author: { kind: "m:1", entity: () => Author, ref: true },
      tags: { kind: "m:n", entity: () => Tag },
    },
  }),
];
