import { same } from "#check";
import { convertProductToProductDto } from "./product-to-product-dto.gen.js";

same(convertProductToProductDto({ cents: 1250, stock: 3 }), { price: "12.50", stock: "3" });
