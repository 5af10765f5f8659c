import type { Mapper } from "datamapper";
import type { Product, ProductRow } from "./models.js";

export const productMapper = {
  name: "toProduct",
  fields: { title: "label", price: (row) => row.cents / 100 },
  inverse: {
    name: "toProductRow",
    fields: { cents: (product) => Math.round(product.price * 100) },
  },
} satisfies Mapper<ProductRow, Product>;
