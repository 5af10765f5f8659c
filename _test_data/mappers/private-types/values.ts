import { same } from "#check";
import { Format } from "./models.js";
import { convertBookToBookRow } from "./out.js";
import { book } from "./store.js";
import { convertRowsSampleToObject } from "./tag.mapper.gen.js";

same(book, {
  id: 1,
  format: Format.Audio,
  shelf: { name: "a" },
  sequel: { id: 2, format: Format.Paper, shelf: { name: "b" } },
});
same(convertBookToBookRow(book).sequel, { id: "2", format: "Paper", place: { name: "b" } });
same(convertRowsSampleToObject({ rows: [{ name: 2, tags: [] }] }), { rows: [{ name: "1" }, { name: "2" }] });
