import { same } from "#check";
import { mapPage, toPage } from "./page.mapper.gen.js";

same(toPage({ items: ["7"], total: "1" }), { items: ["7"], total: 1 });
same(mapPage({ items: ["7"], total: "1" }, Number), { items: [7], total: 1 });
