import { same } from "#check";
import { convertProductToProductDto } from "./product-to-product-dto.gen.js";

same(convertProductToProductDto({ price: { cents: 1250, currency: "EUR" } }), { price: "12.50 EUR" });
