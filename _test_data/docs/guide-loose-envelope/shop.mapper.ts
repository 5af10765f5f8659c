import type { Mapper } from "datamapper";
import type { Shop, ShopResource } from "./models.js";

export const shopMapper = {
  name: "toShop",
  onNull: "keep",
  from: { fields: { attributes: "..." } },
  fields: { website: "attributes.shop_url", ownerId: "relationships.owner.data.id" },
} satisfies Mapper<ShopResource, Shop>;
