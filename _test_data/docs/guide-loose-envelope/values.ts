import { same } from "#check";
import { toShop } from "./shop.mapper.gen.js";

same(
  toShop({
    id: "1",
    attributes: { display_name: "Kites", is_open: true, shop_url: "/kites" },
    relationships: { owner: { data: { id: "2" } } },
  }),
  { id: "1", displayName: "Kites", isOpen: true, website: "/kites", ownerId: "2" },
);
