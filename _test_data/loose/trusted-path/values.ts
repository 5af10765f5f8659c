import { same } from "#check";
import { toShop } from "./shop.mapper.gen.js";

same(toShop({ id: "1", attributes: { display_name: "A", address: { zip: 7 } } }), { id: "1", name: "A", zip: 7 });
same(toShop({ id: "1", attributes: null }), { id: "1", name: "none", zip: undefined });
