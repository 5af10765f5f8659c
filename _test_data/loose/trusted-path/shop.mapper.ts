import type { Mapper } from "datamapper";
import type { Resource, Shop } from "./models.js";

export const shops = {
  name: "toShop",
  trust: true,
  fields: { name: 'attributes.display_name default="none"', zip: "attributes.address.zip" },
} satisfies Mapper<Resource, Shop>;
