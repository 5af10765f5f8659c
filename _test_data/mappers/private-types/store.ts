import type { Format } from "./models.js";
import { convertBookRowToBook } from "./out.js";

interface Stored<Id> {
  id: Id;
}

interface BookRow extends Stored<string> {
  format: keyof typeof Format;
  /** @map shelf */
  place: ShelfRow;
  sequel?: BookRow;
}

type ShelfRow = { [Key in "name"]: string };

const row: BookRow = {
  id: "1",
  format: "Audio",
  place: { name: "a" },
  sequel: { id: "2", format: "Paper", place: { name: "b" } },
};
export const book = convertBookRowToBook(row);
