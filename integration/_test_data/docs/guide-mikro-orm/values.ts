import { same } from "#check";
import { EntitySchema, MikroORM } from "@mikro-orm/libsql";
import { toBookDto } from "./book.gen.js";
import { Author, Book, Tag } from "./entities.js";

const id = { type: "number", primary: true } as const;
const name = { type: "string" } as const;
const entities = [
  new EntitySchema<Author>({ class: Author, properties: { id, name } }),
  new EntitySchema<Tag>({ class: Tag, properties: { id, name } }),
  new EntitySchema<Book>({
    class: Book,
    properties: {
      id,
      author: { kind: "m:1", entity: () => Author, ref: true },
      tags: { kind: "m:n", entity: () => Tag },
    },
  }),
];

const orm = await MikroORM.init({ entities, dbName: ":memory:" });
try {
  await orm.schema.createSchema();
  const writer = orm.em.fork();
  writer.create(Book, { id: 1, author: { id: 1, name: "Ann" }, tags: [{ id: 1, name: "sea" }] });
  await writer.flush();

  const book = await orm.em.fork().findOneOrFail(Book, 1, { populate: ["author", "tags"] });
  same(toBookDto(book), { authorName: "Ann", tags: ["sea"] });
} finally {
  await orm.close();
}
