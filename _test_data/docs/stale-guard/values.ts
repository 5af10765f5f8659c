import { same } from "#check";
import { convertRowToCard } from "./card.gen.js";

same(convertRowToCard({ id: "1", home: { zip: "2", town: "t" } }), { id: "1", home: { zip: "2" } });
