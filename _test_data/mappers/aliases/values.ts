import { same } from "#check";
import {
  convertBookToCard,
  convertFilmToCard,
  convertPageFilmToPageCard,
  placeBook,
  songCard,
} from "./catalogue.gen.js";

same(convertBookToCard({ id: 1 }), { id: "1" });
same(convertFilmToCard({ id: 2, minutes: 90 }), { id: "2/90" });
same([songCard({ id: 3 }), songCard(null)], [{ id: "3" }, null]);
same(convertPageFilmToPageCard({ items: [{ id: 2, minutes: 90 }] }), { items: [{ id: "2/90" }] });
same(await placeBook({ id: 1 }, { shelf: 4 }), { id: "1", shelf: "4" });
