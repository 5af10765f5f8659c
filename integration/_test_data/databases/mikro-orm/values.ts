import { fails, same } from "#check";
import { MikroORM } from "@mikro-orm/libsql";
import * as gen from "./book.gen.js";
import { Book } from "./entities.js";
import { entities } from "./schemas.js";

async function main(): Promise<void> {
  const orm = await MikroORM.init({ entities, dbName: ":memory:" });
  try {
    await orm.schema.createSchema();
    const printedAt = "2025-03-14T23:30:00.123Z";
    const writer = orm.em.fork();
    const mentor = { id: 2, name: "Bo", password: "b" };
    writer.create(Book, {
      id: 1,
      printedAt: new Date(printedAt),
      blurb: "Good",
      author: { id: 1, name: "Ann", password: "a", mentor },
      tags: [{ id: 7, name: "sea" }],
    });
    await writer.flush();

    const bare = await orm.em.fork().findOneOrFail(Book, 1);
    const loaded = await orm.em.fork().findOneOrFail(Book, 1, { populate: ["author", "tags"] });
    const full = await orm.em.fork().findOneOrFail(Book, 1, { populate: ["author.mentor", "tags", "blurb"] });
    const keys = await orm.em.fork().findOneOrFail(Book, 1, { populate: ["author", "tags:ref"] });
    const untagged = await orm.em.fork().findOneOrFail(Book, 1, { populate: ["author"] });

    const dto = { printedAt, author: { id: 1, name: "Ann" }, tags: ["sea"] };
    same(gen.toBookDto(loaded), dto);
    same(gen.loadedToBookDto(loaded), dto);
    fails(() => gen.toBookDto(bare), ["author"], /the reference is not loaded/);
    fails(() => gen.toBookDto(untagged), ["tags"], /the collection is not loaded/);
    fails(() => gen.toBookDto(keys), ["tags"], /items are not loaded/);

    same(gen.toBookRow(bare), { authorId: 1 });
    same(gen.toBookRow(keys), { authorId: 1, authorName: "Ann" });
    same(gen.toBookRow(loaded), { authorId: 1, authorName: "Ann", tags: [{ name: "sea" }] });

    same(gen.toFlat(full), { state: "DRAFT", inStock: true, authorName: "Ann", authorMentorName: "Bo", blurb: "Good" });
    fails(() => gen.toFlat(loaded), ["author", "mentor"]);

    const refs = await orm.em.fork().findOneOrFail(Book, 1, { populate: ["tags:ref"] });
    same(gen.toKeys(refs), { author: { id: "1" }, tagIds: [7], tags: [{ id: 7 }] });
    fails(() => gen.toKeys(bare), ["tags"]);

    same(gen.toMaybe(bare), { mentor: "nobody" });
    same(gen.toMaybe(loaded), { author: { name: "Ann" }, tags: "sea", mentor: "nobody" });
    same(gen.toMaybe(full), { author: { name: "Ann" }, blurb: "Good", tags: "sea", mentor: "Bo" });

    same(gen.toOpen(loaded).author, { id: 1, name: "Ann" });
    same(gen.toShelfDto({ books: [loaded] }), { authors: ["Ann"], credits: "Ann" });
    fails(() => gen.toShelfDto({ books: [loaded, bare] }), ["books", 1, "author"]);

    const draft = { author: { name: "old" } };
    gen.updateDraft(draft, bare);
    same(draft, { author: { name: "old" } });
    gen.updateDraft(draft, loaded);
    same(draft, { author: { name: "Ann" } });
  } finally {
    await orm.close();
  }
}

void main();
