import { same } from "#check";
import { crates, dollars, letters } from "./a.mapper.gen.js";

same(dollars({ id: 1 }, { width: 2 }), { id: "1", width: "2" });
same(letters({ id: 1 }, { width: 2 }), { id: "1", width: "2cm" });
same(crates({ items: [1] }, String), { items: ["1"] });
