import { same } from "#check";
import { toProduct, toProductRow } from "./product.mapper.gen.js";

same(toProduct({ label: "Tea", cents: 1999 }), { title: "Tea", price: 19.99 });
same(toProductRow({ title: "Tea", price: 19.99 }), { label: "Tea", cents: 1999 });
